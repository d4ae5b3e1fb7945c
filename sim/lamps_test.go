package sim

import (
	"strconv"
	"strings"

	"vialibera/interlocking"
	"vialibera/world"
)

func lampWord(l interlocking.Lamp) string {
	return map[interlocking.Lamp]string{
		interlocking.Off: "off", interlocking.White: "white", interlocking.FlashingWhite: "flashing", interlocking.Red: "red",
	}[l]
}

func either(is bool, yes, no string) string {
	if is {
		return yes
	}
	return no
}

// read puts into a word what a story can see of one thing.
func (st *story) read(kind, name string) string {
	s := st.sim
	switch kind {
	case "button", "phase", "route", "why":
		return st.readRoute(kind, interlocking.RouteID(st.find("{route}", name)))
	case "signal", "shield", "origin", "bell", "seal", "stop":
		return st.readSignal(kind, world.SignalID(st.find("{signal}", name)))
	case "circuit":
		return either(s.World.Occupied(world.CircuitID(st.find("{circuit}", name))), "occupied", "free")
	case "strip":
		return st.readStrip(name)
	case "point":
		p := s.World.Points[st.find("{point}", name)]
		return either(p.Travel > 0, "moving", either(p.Position == world.Normal, "normal", "reverse"))
	case "crossing":
		return lampWord(s.Relays.CrossingLamp(world.CrossingID(st.find("{crossing}", name))))
	case "barriers":
		c := s.World.Crossings[st.find("{crossing}", name)]
		return either(c.Lowered == world.BarrierTravel, "down", either(c.Lowered > 0, "moving", either(c.Warned > 0, "warning", "up")))
	case "block":
		return st.readBlock(name)
	case "buzzer":
		return either(s.Relays.Buzzing(world.PlaceID(st.find("{station}", name))), "sounding", "silent")
	case "train", "scmt", "ahead":
		return st.readTrain(kind, world.TrainID(st.find("{train}", name)))
	case "event": // how many there have been
		n := 0
		for _, e := range s.Events {
			if s.Describe(e).ID == "event."+name {
				n++
			}
		}
		return strconv.Itoa(n)
	}
	st.Fatalf("there is no %s to see", kind)
	return ""
}

// find remembers each answer in the script's environment, as it is asked every tick.
func (st *story) find(slot, name string) int32 {
	if slot != "{train}" && slot != "{station}" && !strings.Contains(name, "/") {
		name = st.station + "/" + name
	}
	id, err := strconv.Atoi(st.Getenv(slot + name))
	if err != nil {
		id = int(lookUp(st, st.setup, slot, name))
		st.Setenv(slot+name, strconv.Itoa(id))
	}
	return int32(id)
}

func (st *story) readRoute(kind string, id interlocking.RouteID) string {
	relays := st.sim.Relays
	switch r := relays.Route(id); kind {
	case "button":
		return lampWord(r.Lamp())
	case "phase": // the last relay of the report's table 1 to have picked up
		return strings.Fields("none C M R b E Ap S")[r.Phase]
	case "why":
		why := relays.Explain(relays.Waiting(id))
		return either(why.Empty(), "nothing", strings.TrimPrefix(why.ID, "why."))
	default:
		return either(r.Idle(), "idle", either(r.Held(), "held", either(r.Entered, "entered", "commanded")))
	}
}

func (st *story) readSignal(kind string, id world.SignalID) string {
	switch s := st.sim; kind {
	case "shield":
		return lampWord(s.Relays.Shield(id))
	case "origin": // the route arrow, and the lamp of the Tl/S key
		return lampWord(s.Relays.OriginLamp(id))
	case "bell":
		return either(s.Relays.Announcing(id), "ringing", "silent")
	case "seal":
		return either(s.Relays.Unsealed(id), "broken", "whole")
	case "stop":
		return either(s.StopIsVerified(id), "verified", "unverified")
	default:
		return s.World.Aspects[id].String()
	}
}

// readStrip takes a circuit, 21, for whatever is lit on it, or one row of a
// circuit, 21:0, for the straight track there.
func (st *story) readStrip(name string) string {
	name, row, oneRow := strings.Cut(name, ":")
	s, circuit, lit := st.sim, world.CircuitID(st.find("{circuit}", name)), interlocking.Off
	for i, e := range s.Line.Edges {
		if e.Circuit == circuit && (!oneRow || e.Link == world.None && strconv.Itoa(e.Row) == row) {
			lit = max(lit, s.Relays.Strip(s.Line.Circuits[circuit].Place, world.EdgeID(i)))
		}
	}
	return lampWord(lit)
}

// readBlock takes the arrow from one station to its neighbour: Udine-Deposito.
func (st *story) readBlock(name string) string {
	from, to, _ := strings.Cut(name, "-")
	origin, dir := world.PlaceID(st.find("{station}", from)), world.Up
	if world.PlaceID(st.find("{station}", to)) < origin {
		dir = world.Down
	}
	return lampWord(st.sim.Relays.BlockArrow(st.sim.Table.Section(origin, dir), dir))
}

func (st *story) readTrain(kind string, id world.TrainID) string {
	switch s := st.sim; kind {
	case "scmt":
		return strings.Fields("normal alert emergency trip")[s.Trains[id].Cab.SCMT.Status]
	case "ahead":
		if signal, _ := s.SignalAhead(id); signal != world.None {
			return s.Line.FullName(s.Line.Signals[signal].Element)
		}
		return "buffer"
	default:
		return either(s.Trains[id].Stage == Finished, "finished", either(s.World.Trains[id].Velocity == 0, "standing", "moving"))
	}
}
