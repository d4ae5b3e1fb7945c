package drill

import (
	"strings"

	"vialibera/internal/msg"
	"vialibera/world"
)

// codeName writes a code as message ids do: 270-2 for 270**.
func codeName(c world.Code) string {
	return strings.NewReplacer("**", "-2", "*", "-1", "AC", "ac").Replace(c.String())
}

func meaning(c world.Code) string { return "drill.code." + codeName(c) }

// meaningCard asks what a code means. No wrong code may have a meaning that includes the right one's.
func meaningCard(code, a, b, d world.Code) *Card {
	c := &Card{
		ID: "code:" + code.String(), Deck: Codes, Codes: []world.Code{code}, NineCodes: code != code.Base(),
		Question: msg.New("drill.ask.code"), Why: say("drill.why.code-" + codeName(code)), Sources: say(lecture),
	}
	return c.choose(meaning(code), meaning(a), meaning(b), meaning(d))
}

// nameCard is answered with the name of a code.
func nameCard(id string, shown []world.Code, right world.Code, wrong [3]world.Code) *Card {
	name := func(c world.Code) Answer {
		if c == world.NoCode {
			return say("drill.no-code")
		}
		return Answer{msg.New("drill.named-code", "Code", c)}
	}
	return &Card{ID: id, Deck: Codes, Codes: shown, Right: name(right), Wrong: [][3]Answer{{name(wrong[0]), name(wrong[1]), name(wrong[2])}}}
}

func followingCard(id, question string, shown []world.Code, right world.Code, wrong ...world.Code) *Card {
	c := nameCard("code:"+id, shown, right, [3]world.Code(wrong))
	c.Question, c.Why, c.Sources = msg.New(question), say("drill.why.code-order"), say(lecture, public)
	return c
}

func baseCard(code world.Code, wrong ...world.Code) *Card {
	c := nameCard("code:base-"+code.String(), []world.Code{code}, code.Base(), [3]world.Code(wrong))
	c.NineCodes, c.Question, c.Sources = true, msg.New("drill.ask.base"), say(lecture)
	c.Why = []msg.Text{msg.New("drill.why.base", "Code", code, "Base", code.Base())}
	return c
}

func codeCards() []*Card {
	const (
		ac, c75, c120, c180, c270 = world.NoCode, world.Code75, world.Code120, world.Code180, world.Code270
	)
	acknowledge := &Card{
		ID: "code:acknowledge", Deck: Codes, Codes: []world.Code{c270, c180},
		Question: msg.New("drill.ask.change"), Why: say("drill.why.acknowledge"), Sources: say(public),
	}
	return []*Card{
		meaningCard(c270, c180, c120, world.Code270Stars),
		meaningCard(c180, c270, c75, ac),
		meaningCard(c75, c120, c270, ac),
		meaningCard(c120, c75, c270, ac),
		meaningCard(ac, c270, c75, c120),
		acknowledge.choose("drill.do.acknowledge", "drill.do.acknowledge-late", "drill.do.nothing", "drill.do.emergency"),
		followingCard("before-stop", "drill.ask.before-stop", []world.Code{c270, c180}, c75, c120, c270, ac),
		followingCard("before-diverging", "drill.ask.before-diverging", []world.Code{c270, c180}, c120, c75, c270, ac),
		meaningCard(world.Code270Stars, world.Code270Star, c270, world.Code180Star),
		meaningCard(world.Code270Star, world.Code270Stars, c270, world.Code180Star),
		meaningCard(world.Code180Star, c270, world.Code270Star, c75),
		meaningCard(world.Code120Star, world.Code120Stars, c270, c75),
		meaningCard(world.Code120Stars, world.Code120Star, world.Code270Star, c75),
		baseCard(world.Code270Stars, c180, c120, ac),
		baseCard(world.Code120Star, c180, c75, ac),
	}
}
