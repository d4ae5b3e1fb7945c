package sim

import (
	"strconv"
	"strings"

	"vialibera/internal/msg"
	"vialibera/internal/phrase"
	"vialibera/world"
)

// patterns holds each verb's one stable line of text.
func patterns() []string {
	return []string{
		Power:          "cab {train} power {percent}",
		Brake:          "cab {train} brake {percent}",
		EmergencyBrake: "cab {train} emergency",
		OpenDoors:      "cab {train} doors open",
		CloseDoors:     "cab {train} doors close",
		Rearm:          "cab {train} rearm",
		SoundHorn:      "cab {train} horn",
		CallRegulator:  "cab {train} call",
		Press:          "desk {station} press {own-route}",
		Pull:           "desk {station} pull {own-route}",
		Unseal:         "desk {station} unseal Tl/S {own-signal}",
		TurnKey:        "desk {station} turn Tl/S {own-signal}",
		PointAuto:      "desk {station} point {own-point} auto",
		PointNormal:    "desk {station} point {own-point} normal",
		PointReverse:   "desk {station} point {own-point} reverse",
		CrossingAuto:   "desk {station} crossing {own-crossing} auto",
		CrossingClose:  "desk {station} crossing {own-crossing} close",
		Silence:        "desk {station} silence",
		CallTrain:      "desk {station} call {train}",
		AllowTrain:     "desk {station} allow {train}",
		HoldSignal:     "hold signal {signal}",
		FreeSignal:     "free signal {signal}",
	}
}

// Parse reads a command's text, such as "desk Remanzacco press 1-II".
func (s *Setup) Parse(text string) (Command, msg.Text) {
	verb, values, problem := phrase.Match(text, patterns(), s.Slots())
	c := Command{Verb: Verb(verb)}
	if !problem.Empty() {
		return c, problem
	}
	for part := range strings.FieldsSeq(patterns()[verb]) {
		switch {
		case part == "{train}":
			c.Train = world.TrainID(values[0])
		case part == "{station}":
			c.Place = world.PlaceID(values[0])
		case part[0] == '{':
			c.What = int32(values[0])
		default:
			continue
		}
		values = values[1:]
	}
	return c, problem
}

// Text writes a command as Parse reads it.
func (s *Setup) Text(c Command) string {
	return phrase.Fill(patterns()[c.Verb], func(slot string) string {
		switch slot {
		case "{train}":
			return s.Name(slot, int32(c.Train))
		case "{station}":
			return s.Name(slot, int32(c.Place))
		default:
			return s.Name(slot, c.What)
		}
	})
}

// Name writes the value of one of the Slots as that slot reads it.
func (s *Setup) Name(slot string, value int32) string {
	switch kind, own := strings.CutPrefix(strings.Trim(slot, "{}"), "own-"); {
	case kind == "train":
		return s.Services[value].Number
	case kind == "station" || kind == "place":
		return s.Table.Line.Places[value].Name
	case kind == "percent":
		return strconv.Itoa(int(value))
	case own:
		return s.elements(kind)[value].Name
	default:
		return s.Table.Line.FullName(s.elements(kind)[value])
	}
}

// elements lists all the equipment of one kind, by id.
func (s *Setup) elements(kind string) []world.Element {
	var all []world.Element
	switch l := s.Table.Line; kind {
	case "route":
		for _, r := range s.Table.Routes {
			all = append(all, world.Element{Name: r.Name, Place: r.Station})
		}
	case "signal":
		for _, e := range l.Signals {
			all = append(all, e.Element)
		}
	case "point":
		for _, e := range l.Points {
			all = append(all, e.Element)
		}
	case "circuit":
		for _, e := range l.Circuits {
			all = append(all, e.Element)
		}
	case "crossing":
		for _, e := range l.Crossings {
			all = append(all, e.Element)
		}
	}
	return all
}

// Slots returns the readers of the names that commands and conditions use. {signal}
// takes a full name, Remanzacco/1; {own-signal} takes 1, in the station named first.
func (s *Setup) Slots() phrase.Slots {
	l := s.Table.Line
	places := func(id string, stationsOnly bool) phrase.Slot {
		return phrase.Named(id, func([]int64) (names []phrase.Name) {
			for i, p := range l.Places {
				if p.Station || !stationsOnly {
					names = append(names, phrase.Name{Text: p.Name, Value: int64(i)})
				}
			}
			return names
		})
	}
	slots := phrase.Slots{
		"{percent}": phrase.Number(0, 100),
		"{place}":   places("name.place", false),
		"{station}": places("name.station", true),
		"{train}": phrase.Named("name.train", func([]int64) (names []phrase.Name) {
			for i, service := range s.Services {
				names = append(names, phrase.Name{Text: service.Number, Value: int64(i)})
			}
			return names
		}),
	}
	for _, kind := range [...][2]string{
		{"route", "name.route"}, {"signal", "name.signal"}, {"point", "name.point"},
		{"circuit", "name.circuit"}, {"crossing", "name.crossing"},
	} {
		slots["{"+kind[0]+"}"] = phrase.Named(kind[1], func([]int64) (names []phrase.Name) {
			for i, e := range s.elements(kind[0]) {
				names = append(names, phrase.Name{Text: l.FullName(e), Value: int64(i)})
			}
			return names
		})
		slots["{own-"+kind[0]+"}"] = phrase.Named(kind[1], func(before []int64) (names []phrase.Name) {
			for i, e := range s.elements(kind[0]) {
				if int64(e.Place) == before[0] {
					names = append(names, phrase.Name{Text: e.Name, Value: int64(i)})
				}
			}
			return names
		})
	}
	return slots
}
