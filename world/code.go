package world

// Code is what a coded track circuit (BACC) carries, from the most restrictive up.
type Code uint8

// The codes, named by their interruptions a minute. A star is a second carrier, which
// only a nine-code line sends.
const (
	NoCode Code = iota // AC, assenza codice
	Code75
	Code120
	Code120Star
	Code120Stars
	Code180
	Code180Star
	Code270
	Code270Star
	Code270Stars
)

// String writes the code as the lecture does: AC, 75, 270**.
func (c Code) String() string {
	return [...]string{"AC", "75", "120", "120*", "120**", "180", "180*", "270", "270*", "270**"}[c]
}

// Rates returns the interruptions a minute of the 50 Hz and the 178 Hz carrier. For
// 120** the lecture's two tables differ, and this follows its matrix.
func (c Code) Rates() (base, added int) {
	return [...]int{0, 75, 120, 120, 120, 180, 180, 270, 270, 270}[c], [...]int{0, 0, 0, 75, 180, 0, 75, 0, 75, 120}[c]
}

// Base returns what a four-code receiver makes of the code: its 50 Hz part alone.
func (c Code) Base() Code {
	for _, added := c.Rates(); added != 0; _, added = c.Rates() {
		c--
	}
	return c
}
