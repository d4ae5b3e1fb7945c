package world

// Stock describes a train as a whole. The figures that are guesses are listed in
// docs/fidelity.md.
type Stock struct {
	ID, Name     string
	Length       Distance
	Mass         int64 // kg
	Power        int64 // W at the wheel
	Effort       int64 // N at starting, within what adhesion allows
	Electric     int64 // N of electric brake; 0 if it has none
	MaxSpeed     Speed
	BrakePercent int        // braked weight
	Axles        []Distance // from the front
	Passengers   bool
}

// Stocks lists the trains that lessons can use.
func Stocks() []Stock {
	const cm = Metre / 100
	return []Stock{
		{
			ID: "aln663", Name: "ALn 663", Length: 2354 * cm, Mass: 40_000, Power: 320_000, Effort: 42_000,
			Passengers: true, MaxSpeed: 120 * KMH, BrakePercent: 120, Axles: []Distance{257 * cm, 502 * cm, 1852 * cm, 2097 * cm},
		},
		{
			ID: "atr110", Name: "ATR 110", Length: 3950 * cm, Mass: 66_000, Power: 600_000, Effort: 80_000, Electric: 40_000,
			Passengers: true, MaxSpeed: 140 * KMH, BrakePercent: 135, Axles: []Distance{280 * cm, 490 * cm, 1870 * cm, 2080 * cm, 3460 * cm, 3670 * cm},
		},
		{
			ID: "d145", Name: "D.145", Length: 1524 * cm, Mass: 72_000, Power: 500_000, Effort: 150_000,
			MaxSpeed: 100 * KMH, BrakePercent: 105, Axles: []Distance{280 * cm, 530 * cm, 994 * cm, 1244 * cm},
		},
		{
			ID: "wagon", Name: "Gbs", Length: 1402 * cm, Mass: 35_000,
			MaxSpeed: 100 * KMH, BrakePercent: 95, Axles: []Distance{301 * cm, 1101 * cm},
		},
	}
}

// Deceleration is what full brake cylinders give, by the conversion model of
// ERA's SUBSET-026: 0.0075 p + 0.076 m/s².
func Deceleration(brakePercent int) Accel { return 7500*Accel(brakePercent) + 76_000 }
