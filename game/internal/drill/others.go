package drill

import (
	"strconv"

	"vialibera/internal/msg"
	"vialibera/world"
)

func otherCards() []*Card {
	card := func(id string, s Signal, why string, sources ...msg.Text) *Card {
		return &Card{ID: "other:" + id, Deck: Others, Signals: []Signal{s}, Question: msg.New("drill.ask.signal"), Why: say(why), Sources: sources}
	}
	speed := func(id string, s Signal, limit world.Speed, why string) *Card {
		c, wrong := card(id+"-"+strconv.Itoa(limit.InKMH()), s, why, msg.New(excerpts)), otherSpeeds(limit)
		c.Question, c.Right, c.Wrong = msg.New("drill.ask.speed"), Answer{passAt(limit)}, [][3]Answer{{wrong[:1], wrong[1:2], wrong[2:]}}
		return c
	}
	rappel := func(bars uint8, limit world.Speed) *Card {
		a := diverging(world.NextClear)
		a.Bars = bars
		return speed("rappel", Signal{Kind: world.Home, Aspect: a, Rappel: true}, limit, "drill.why.rappel")
	}
	triangle := func(limit world.Speed) *Card {
		return speed("triangle", Signal{Kind: world.Starting, Aspect: diverging(world.NextClear), Triangle: limit}, limit, "drill.why.triangle")
	}
	call := func(id string, kind world.SignalKind, call world.Call, why string) *Card {
		c := card(id, Signal{Kind: kind, Aspect: world.Aspect{Call: call}}, why, msg.New(excerpts), rcf("4.3.2"), rcf("1.4.4"))
		right, other := "drill.do.sight-only", "drill.do.sight-points"
		if call == world.FlashingCall {
			right, other, c.Why = other, right, say(why, "drill.why.flashing-call")
		}
		return c.choose(right, other, "drill.do.stop", "drill.do.sixty")
	}
	dwarf := func(id string, a world.Aspect, right, wrong string) *Card {
		return card(id, Signal{Kind: world.Dwarf, Aspect: a}, "drill.why.dwarf", msg.New(lecture), msg.New(excerpts)).
			choose(right, wrong, "drill.do.call-train", "drill.do.dwarf-points")
	}
	crossing := func(id string, kind world.SignalKind, a world.Aspect, right int) *Card {
		all := [...]string{"drill.do.crossing-stop", "drill.do.crossing-clear", "drill.do.crossing-next-stop", "drill.do.crossing-next-clear"}
		why := "drill.why.crossing"
		if kind == world.CrossingDistant {
			why = "drill.why.crossing-distant"
		}
		return card(id, Signal{Kind: kind, Aspect: a}, why, msg.New(report)).choose(all[right], all[right^1], all[right^2], all[right^3])
	}
	return []*Card{
		card("dark", Signal{Kind: world.Home, Aspect: world.Aspect{Dark: true}}, "drill.why.dark", rcf("4.2.4")).
			choose("drill.do.stop", "drill.do.ignore", "drill.do.sight", "drill.do.expect-stop"),
		call("avanzamento", world.Home, world.SteadyCall, "drill.why.avanzamento"),
		call("avvio", world.Starting, world.SteadyCall, "drill.why.avvio"),
		card("permissive", Signal{Kind: world.Home, Permissive: true}, "drill.why.permissive", msg.New(excerpts), rcf("1.4.4")).
			choose("drill.do.permissive", "drill.do.stop-then-sight", "drill.do.permissive-rolling", "drill.do.permissive-fast"),
		rappel(1, 60*world.KMH),
		triangle(30 * world.KMH),
		dwarf("dwarf-stop", world.Aspect{}, "drill.do.dwarf-stop", "drill.do.dwarf-clear"),
		crossing("crossing-stop", world.CrossingStop, world.Aspect{}, 0),
		crossing("crossing-distant-stop", world.CrossingDistant, plain(world.NextStop), 2),
		call("avvio-flashing", world.Starting, world.FlashingCall, "drill.why.avvio"),
		rappel(0, 30*world.KMH),
		dwarf("dwarf-clear", plain(world.NextClear), "drill.do.dwarf-clear", "drill.do.dwarf-stop"),
		call("avanzamento-flashing", world.Home, world.FlashingCall, "drill.why.avanzamento"),
		rappel(2, 100*world.KMH),
		triangle(60 * world.KMH),
		crossing("crossing-clear", world.CrossingStop, plain(world.NextClear), 1),
		crossing("crossing-distant-clear", world.CrossingDistant, plain(world.NextClear), 3),
	}
}
