package world

// A Limit is a speed over a stretch. In a telegram, distances run from the balise
// in the direction of travel, and may start behind it.
type Limit struct {
	Span
	Speed Speed
}

// A Target is a place by which the train must be down to a speed.
type Target struct {
	Set      bool
	Distance Distance
	Speed    Speed
	// Release is the speed at which a stop may be approached once the curve falls
	// below it, so that a signal which has cleared meanwhile can be reached.
	Release Speed
}

// A Telegram is what a balise tells a train that passes over it.
type Telegram struct {
	// Line holds the line speeds around and ahead; unused entries have no Speed.
	Line [8]Limit
	// Fall is the steepest downhill gradient within braking distance.
	Fall Gradient

	// The rest is set only by a signal's encoder.
	Signal bool
	Main   bool
	// Crossing marks a line crossing's signal, whose target stands beside the other signals'.
	Crossing bool
	Stop     bool  // the signal is at stop: passing it is a train trip
	Route    Limit // with Stop, it is for a train that overrides the trip
	Target   Target
}
