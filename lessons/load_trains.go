package lessons

import (
	"cmp"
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
		Table:    r.readLine(m.Need("line")),
		Start:    yamlfile.Parse(m.Need("start"), world.ParseClock),
		Weather:  sim.Weather(m.Get("weather").OneOf("day", "night", "fog")),
		Slippery: m.Get("rail").OneOf("dry", "slippery") == 1, Vigilance: m.Get("vigilance").Bool(),
	}
	trains := m.Get("trains").List()
	if len(trains) > mostTrains {
		trains[mostTrains].Fail(msg.New("lesson.too-many-trains", "Limit", mostTrains))
		return
	}
	if len(trains) == 0 && !m.Get("shift").Present() {
		m.Fail(msg.New("lesson.no-trains"))
	}
	if setup.Table == nil || r.file.Failed() && len(trains) == 0 {
		return
	}
	r.Language, setup.SlowOrders = setup.Language(), readSlowOrders(m.Get("slow-orders"), setup.Table.Line)
	var places []yamlfile.Node // by train: where the file has it
	for _, n := range trains {
		if !r.readTrain(n, setup) {
			return
		}
		for len(places) < len(setup.Services) {
			places = append(places, n)
		}
	}
	if n := m.Get("shift"); n.Present() && !r.readShift(n, setup) {
		return
	}
	if _, err := sim.New(setup, 0); err != nil {
		append(places, m.Get("shift"))[min(int(err.Train), len(places))].Fail(err.Reason)
	}
	r.Setup = setup
}

// readSlowOrders reads no more than a balise can tell of.
func readSlowOrders(list yamlfile.Node, l *world.Line) (orders []world.SlowOrder) {
	const most = len(world.Telegram{}.Slow)
	for i, n := range list.List() {
		m := n.Map("from", "to", "speed", "workers")
		o := world.SlowOrder{
			Span:  world.Span{From: yamlfile.Parse(m.Need("from"), world.ParseKm), To: yamlfile.Parse(m.Need("to"), world.ParseKm)},
			Speed: world.Speed(m.Need("speed").Int(10, 250)) * world.KMH, Workers: m.Get("workers").Bool(),
		}
		switch {
		case i == most:
			n.Fail(msg.New("lesson.too-many-slow", "Limit", most))
			return orders
		case o.To <= o.From:
			n.Fail(msg.New("line.backwards"))
		case o.From < l.From || o.To > l.To:
			n.Fail(msg.New("line.outside", "Km", o.From.Km()+"–"+o.To.Km(), "From", l.From.Km(), "To", l.To.Km()))
		}
		orders = append(orders, o)
	}
	slices.SortStableFunc(orders, func(a, b world.SlowOrder) int { return cmp.Compare(a.From, b.From) })
	return orders
}

// readConsist reads one kind of vehicle, or a list of them from the front.
func readConsist(n yamlfile.Node) (consist []*world.Stock) {
	const most = 6
	stocks := world.Stocks()
	var ids []string
	for _, s := range stocks {
		ids = append(ids, s.ID)
	}
	for _, n := range n.List() {
		consist = append(consist, &stocks[n.OneOf(ids...)])
	}
	if len(consist) > most {
		n.Fail(msg.New("train.long-consist", "Limit", most))
	}
	return consist[:min(len(consist), most)]
}

// readTrain adds a train, and reports whether its way could be told.
func (r *reader) readTrain(n yamlfile.Node, setup *sim.Setup) bool {
	l := setup.Table.Line
	m := n.Map("number", "stock", "from", "to", "track", "departs", "right", "calls", "passengers", "prepared")
	number := m.Need("number").Words()
	if strings.ContainsAny(number, " /") || slices.ContainsFunc(setup.Services, func(s sim.Service) bool { return strings.EqualFold(s.Number, number) }) {
		m.Get("number").Fail(msg.New("train.bad-number", "Train", msg.Clip(number)))
	}
	consist, from := readConsist(m.Need("stock")), readPlace(m.Need("from"), r.Language)
	to := from
	if n := m.Get("to"); n.Present() {
		if to = readPlace(n, r.Language); from == to && from != world.None {
			n.Fail(msg.New("train.goes-nowhere"))
			return false
		} else if len(consist) > 0 && consist[0].Power == 0 {
			n.Fail(msg.New("train.no-driver", "Train", number))
		}
	}
	if from == world.None || to == world.None || number == "" || len(consist) == 0 {
		return false
	}
	service := sim.NewService(l, number, consist[0], from, to)
	for i := 1; m.Get("passengers").Present() && !m.Get("passengers").Bool() && i < len(service.Calls)-1; i++ {
		service.Calls[i].Stop = false
	}
	service.Unprepared = m.Get("prepared").Present() && !m.Get("prepared").Bool()
	readCall(m, &service.Calls[0], setup)
	for _, n := range m.Get("calls").List() {
		m := n.Map("at", "track", "arrives", "departs", "stop", "right")
		place := readPlace(m.Need("at"), r.Language)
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
	setup.Add(service, consist[1:]...)
	return true
}

func readPlace(n yamlfile.Node, language *sim.Language) world.PlaceID {
	place := world.PlaceID(world.None)
	yamlfile.Parse(n, func(text string) (bool, msg.Text) {
		_, values, problem := phrase.Match(text, []string{"{place}"}, language.Slots)
		if problem.Empty() {
			place = world.PlaceID(values[0])
		}
		return false, problem
	})
	return place
}

func readCall(m yamlfile.Map, call *sim.Call, setup *sim.Setup) {
	l := setup.Table.Line
	if call.Right = call.Right || m.Get("right").Bool(); m.Get("right").Bool() && (!l.Double || !l.Places[call.Place].Station) {
		m.Get("right").Fail(msg.New("train.no-right"))
	}
	if n := m.Get("track"); n.Present() {
		var names []string
		for _, t := range l.Places[call.Place].Tracks {
			if name := l.Tracks[t].Name; name != "" {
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
