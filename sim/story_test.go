package sim

import (
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"vialibera/internal/msg"
	"vialibera/world"
)

// TestStories plays the scripts in testdata. Besides the command language (desk,
// cab, hold, free), a script has:
//
//	line FILE                        use a line from the script's archive
//	train NUMBER STOCK FROM TO [TRACK...]
//	at STATION                       take its desk; names without a station are its own
//	drive NUMBER                     take that cab instead
//	refused ID COMMAND               the command must be refused with that message
//	after SECONDS                    let time pass
//	see KIND NAME STATE [NAME STATE...]    see lamps_test.go for the kinds
//	until KIND NAME STATE...         run until it is so
//	for SECONDS KIND NAME STATE...   it must be so at every tick
//	rest                             every station must be as if untouched
//
// Any report from the safety monitor fails the story.
func TestStories(t *testing.T) {
	table := builtinTable(t)
	commands := map[string]func(*testscript.TestScript, bool, []string){}
	for _, verb := range strings.Fields("line train at drive desk cab hold free refused after see until for rest") {
		commands[verb] = func(ts *testscript.TestScript, negated bool, args []string) {
			st := ts.Value("story").(*story)
			if st.TestScript = ts; negated {
				ts.Fatalf("say what is so, not what is not")
			}
			st.do(verb, args)
		}
	}
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: commands, Setup: func(env *testscript.Env) error {
		env.Values["story"] = &story{setup: &Setup{Table: table}}
		return nil
	}})
}

type story struct {
	*testscript.TestScript
	setup   *Setup
	sim     *Sim
	station string
}

func (st *story) do(verb string, args []string) {
	switch {
	case verb == "line":
		st.setup.Table = derive(st, []byte(st.ReadFile(args[0])))
	case verb == "train" && st.sim == nil:
		book(st, st.setup, args[0], args[1], args[2], args[3], args[4:]...)
	default:
		if st.sim == nil {
			st.sim = begin(st, st.setup, 1)
		}
		st.play(verb, args)
		if found := violations(st.sim); found != nil {
			st.Fatalf("the monitor reports %v", found)
		}
	}
}

func (st *story) play(verb string, args []string) {
	s := st.sim
	switch verb {
	case "at":
		st.station = args[0]
		s.Take(Seat{DeskSeat, lookUp(st, st.setup, "{station}", args[0])})
	case "drive":
		s.Take(Seat{CabSeat, lookUp(st, st.setup, "{train}", args[0])})
	case "refused":
		if reason := st.try(strings.Join(args[1:], " ")); reason.ID != args[0] {
			st.Fatalf("the answer is %q, want %s", reason.Error(), args[0])
		}
	case "after":
		run(s, st.seconds(args[0]))
	case "see":
		st.require(args)
	case "until":
		for limit := s.Now + world.Hour; st.mismatch(args) != "" && s.Now < limit; {
			s.Step()
		}
		st.require(args)
	case "for":
		for range st.seconds(args[0]) {
			s.Step()
			st.require(args[1:])
		}
	case "rest":
		requireRest(st, s)
	default:
		give(st, s, verb+" "+strings.Join(args, " "))
	}
}

func (st *story) try(text string) msg.Text {
	c, problem := st.sim.Parse(text)
	if !problem.Empty() {
		return problem
	}
	return st.sim.Do(c)
}

func (st *story) seconds(text string) world.Tick {
	seconds, err := strconv.ParseFloat(text, 64)
	st.Check(err)
	return world.Tick(seconds*float64(world.Second) + 0.5)
}

func (st *story) require(args []string) {
	if wrong := st.mismatch(args); wrong != "" {
		st.Fatalf("at %s: %s", st.sim.Clock().Clock(), wrong)
	}
}

func (st *story) mismatch(args []string) string {
	if len(args) < 3 || len(args)%2 == 0 {
		st.Fatalf("want a kind, then pairs of name and state")
	}
	for i := 1; i < len(args); i += 2 {
		if state := st.read(args[0], args[i]); state != args[i+1] {
			return args[0] + " " + args[i] + " is " + state + ", want " + args[i+1]
		}
	}
	return ""
}
