package lessons

import (
	"slices"
	"strings"

	"vialibera/internal/msg"
	"vialibera/internal/phrase"
	"vialibera/internal/yamlfile"
	"vialibera/sim"
	"vialibera/world"
)

// readSetup reads the line, the clock and the trains. It leaves Setup nil if they
// are too broken for the rest of the lesson to be checked against.
func (r *reader) readSetup(m yamlfile.Map) {
	setup := &sim.Setup{
		Table:   r.readLine(m.Need("line")),
		Start:   yamlfile.Parse(m.Need("start"), world.ParseClock),
		Weather: sim.Weather(m.Get("weather").OneOf("day", "night", "fog")),
	}
	trains := m.Need("trains").List()
	if len(trains) > mostTrains {
		trains[mostTrains].Fail(msg.New("lesson.too-many-trains", "Limit", mostTrains))
		return
	}
	if setup.Table == nil || len(trains) == 0 {
		return
	}
	for _, n := range trains {
		setup.Services = append(setup.Services, readTrain(n, setup))
	}
	if slices.ContainsFunc(setup.Services, func(s sim.Service) bool { return s.Calls == nil }) {
		return
	}
	if _, err := sim.New(setup, 0); err != nil {
		trains[err.Train].Fail(err.Reason)
	}
	r.Setup = setup
}

// readTrain returns a service without calls if its way cannot be told.
func readTrain(n yamlfile.Node, setup *sim.Setup) sim.Service {
	l := setup.Table.Line
	m := n.Map("number", "stock", "from", "to", "track", "departs", "calls")
	number := m.Need("number").Words()
	if strings.Contains(number, " ") || slices.ContainsFunc(setup.Services, func(s sim.Service) bool { return strings.EqualFold(s.Number, number) }) {
		m.Get("number").Fail(msg.New("train.bad-number", "Train", msg.Clip(number)))
	}
	stocks := world.Stocks()
	var ids []string
	for _, s := range stocks {
		ids = append(ids, s.ID)
	}
	stock := &stocks[m.Need("stock").OneOf(ids...)]
	from, to := readPlace(m.Need("from"), setup), readPlace(m.Need("to"), setup)
	if from == to && from != world.None {
		m.Get("to").Fail(msg.New("train.goes-nowhere"))
	}
	if from == world.None || to == world.None || from == to || number == "" {
		return sim.Service{}
	}
	service := sim.NewService(l, number, stock, from, to)
	readCall(m, &service.Calls[0], setup)
	for _, n := range m.Get("calls").List() {
		m := n.Map("at", "track", "arrives", "departs", "stop")
		place := readPlace(m.Need("at"), setup)
		i := slices.IndexFunc(service.Calls, func(c sim.Call) bool { return c.Place == place })
		if i < 0 {
			if place != world.None {
				m.Get("at").Fail(msg.New("train.off-way", "Place", l.Places[place].Name, "Train", number))
			}
			continue
		}
		readCall(m, &service.Calls[i], setup)
		if stop := m.Get("stop"); stop.Present() {
			if service.Calls[i].Stop = stop.Bool(); !stop.Bool() && (i == 0 || i == len(service.Calls)-1) {
				stop.Fail(msg.New("train.must-stop"))
			}
		}
	}
	return service
}

func readPlace(n yamlfile.Node, setup *sim.Setup) world.PlaceID {
	place := world.PlaceID(world.None)
	yamlfile.Parse(n, func(text string) (bool, msg.Text) {
		_, values, problem := phrase.Match(text, []string{"{place}"}, setup.Slots())
		if problem.Empty() {
			place = world.PlaceID(values[0])
		}
		return false, problem
	})
	return place
}

func readCall(m yamlfile.Map, call *sim.Call, setup *sim.Setup) {
	l := setup.Table.Line
	if n := m.Get("track"); n.Present() {
		var names []string
		for _, t := range l.Places[call.Place].Tracks {
			if name := l.Tracks[t].Name; name != "" && !l.Tracks[t].Siding {
				if names = append(names, name); strings.EqualFold(name, n.Words()) {
					call.Track = t
				}
			}
		}
		if call.Track == world.None {
			n.Fail(msg.Unknown("name.track", n.Words(), names))
		}
	}
	for _, time := range [...]struct {
		key string
		to  *world.Tick
	}{{"arrives", &call.Arrives}, {"departs", &call.Departs}} {
		if n := m.Get(time.key); n.Present() {
			// A time long before the start belongs to the next day.
			if *time.to = yamlfile.Parse(n, world.ParseClock); *time.to < setup.Start-12*world.Hour {
				*time.to += 24 * world.Hour
			}
		}
	}
}
