package lessons

import (
	"fmt"
	"strings"
	"testing"

	"vialibera/internal/yamlfile"
	"vialibera/world"
)

func TestBuiltinFilesDrawNoWarning(t *testing.T) {
	var library Library
	for _, id := range BuiltinIDs() {
		if l, _ := library.Load(id, Builtin(id), nil); Review(l) != nil {
			t.Error(Review(l))
		}
	}
	for _, id := range world.BuiltinIDs() {
		if line, _ := library.line(id); line.problems != nil || CheckLine(line.table) != nil {
			t.Error(line.problems, CheckLine(line.table))
		}
	}
}

func TestCheckNoticesWhatAnAuthorGotWrong(t *testing.T) {
	for _, c := range []struct{ old, new, id string }{
		{"do: desk Remanzacco press I-2", "do: desk Remanzacco press I-1", "check.solution-late"},
		{"do: desk Remanzacco press 1-I}", "do: desk Remanzacco light points}", "check.never-reached"},
		{"{wait: 3, do: desk Remanzacco press 1-I}", "{when: time 8.50, do: desk Remanzacco press 1-I}", "check.move-waits"},
		{"too-late: route Remanzacco/1-II entered", "too-late: start", "check.solution-stuck"},
		{"{wait: 3, do: desk Remanzacco press 1-I}", "{do: desk Remanzacco press 1-II}", "check.solution-finding"},
		{"do: desk Remanzacco silence", "do: [desk Remanzacco silence, desk Remanzacco pull 2-I]", "refused.not-commanded"},
		{"finding: wrong-track", "finding: release-unchecked", "check.mistake-unnoticed"},
		{"\nsteps:", "\nevents: [{do: hold signal Cividale/1}]\nsteps:\n  - {say: x, until: all trains arrived}", "check.still-held"},
		{"\nsteps:", "\nsteps:\n  - {say: x, until: start}", "check.already-done"},
		{"passes km 4+250", "passes km 15+339", "check.never-begins"},
		{"\nsteps:", "\nevents: [{do: desk Remanzacco press 1-I}, {wait: 99, do: [desk Remanzacco silence, desk Remanzacco press I-2]}]\nsteps:", "check.idle-passes"},
	} {
		problems := Check(load(t, strings.Replace(string(Builtin("first-route")), c.old, c.new, 1)))
		found := false
		for _, p := range problems {
			found = found || p.Message.ID == c.id && p.Line > 0
		}
		if !found {
			t.Errorf("%s: want %s, got %v", c.new, c.id, problems)
		}
	}
}

func TestAnAutomaticSignalCannotBeHeld(t *testing.T) {
	text := strings.Replace(string(Builtin("first-route")), "\nsteps:", "\nevents: [{do: hold signal Remanzacco/A1}]\nsteps:", 1)
	if l, problems := Load("x", []byte(text), nil); l != nil || problems[0].Message.ID != "lesson.cannot-hold" {
		t.Error(problems)
	}
}

const small = `format: 1
id: x
title: TITLE
line: udine-cividale
seat: cab 1
cites: [CITES]
start: "08:00"
trains: [{number: 1, stock: aln663, from: San Gottardo, to: Bottenicco, departs: "08:01", calls: [{at: Moimacco, stop: no}]}]
steps:
  - {say: SAY, until: UNTIL}
  - {say: SAY, hint: HINT}
solution: [{do: drive}]
`

// reviewed fills in the small lesson, with plain values for what the pairs leave out.
func reviewed(t *testing.T, pairs ...string) []yamlfile.Problem {
	t.Helper()
	pairs = append(pairs, "TITLE", "x", "SAY", "x", "HINT", "x", "CITES", "", "UNTIL", "start")
	return Review(load(t, strings.NewReplacer(pairs...).Replace(small)))
}

func TestMissingTranslations(t *testing.T) {
	const both, it, en = "{it: a, en: b}", "{it: a}", "{en: b}"
	for texts, want := range map[[3]string]string{
		{"x", "x", "x"}:               "",
		{both, both, both}:            "",
		{it, it, "x"}:                 "check.one-language-it",
		{"x", en, en}:                 "check.one-language-en",
		{both, it, both}:              "check.no-en check.no-en",
		{it, both, `{it: "", en: b}`}: "check.no-en check.no-it",
		{both, both, "x"}:             "check.plain-text",
		{"x", "x", `{it: ""}`}:        "check.empty-text",
		{"“x”", "x", `"“x”"`}:         "file.curly-quotes",
	} {
		if got := reviewed(t, "TITLE", texts[0], "SAY", texts[1], "HINT", texts[2]); ids(got) != want || yamlfile.Failed(got) {
			t.Errorf("%v: %v", texts, got)
		}
	}
}

func TestUnknownCitations(t *testing.T) {
	for _, rule := range rules() {
		if got := reviewed(t, "CITES", rule.cite); got != nil {
			t.Error(got)
		}
	}
	for cite, want := range map[string]string{
		"RCF 4.10.7": "", "rcf art. 3.7.8": "", "RCF 4.3.1 a)": "", "RCF 3.7.17–18": "", "RCF 3.8": "", "RS art. 43": "",
		"Relazione FUC 4.2.3.3": "", "Relazione FUC tabella 4": "", "Disposizione «DE 12» art. 3": "",
		"RCF 3.7.37": "RCF 3.7.36", "RCF 3.7.35-37": "RCF 3.7.36", "RFC 3.7.8": "RCF 3.7.8", "RCF 6.1.1": "RCF 1.1.1",
		"Relazione FUC 4.8": "Relazione FUC 4.7", "Relazione FUC tab. 9": "Relazione FUC tab. 6", "Manuale del macchinista": "check.own-citation",
	} {
		got := ""
		for _, p := range reviewed(t, "CITES", cite) {
			if got += p.Message.Args["Known"]; got == "" {
				got = p.Message.ID
			}
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", cite, got, want)
		}
	}
}

func TestConditionsThatCannotComeTrue(t *testing.T) {
	for until, want := range map[string]string{
		"train 1 passes signal Remanzacco/1":                 "",
		"train 1 passes signal Remanzacco/2":                 "check.never-facing",
		"train 1 passes signal Deposito/1":                   "check.never-there",
		"train 1 stopped before signal Cividale/1":           "check.never-there",
		"train 1 passes km 13+000":                           "check.never-there",
		"train 1 on track Cividale/I":                        "check.never-there",
		"train 1 serves Udine":                               "check.never-there",
		"train 1 serves Moimacco":                            "check.never-stops",
		"train 1 leaves Bottenicco":                          "check.never-leaves",
		"train 1 above 160 km/h":                             "check.never-so-fast",
		"train 1 gets code 180":                              "check.never-coded",
		"time 09:00":                                         "check.never-in-time",
		"after 3600 s":                                       "check.never-in-time",
		"step 2":                                             "check.never-step",
		"train 1 stopped and not train 1 stopped":            "check.never-both",
		"not train 1 serves Udine":                           "",
		"train 1 serves Udine or train 1 serves Remanzacco":  "",
		"train 1 serves Remanzacco and train 1 serves Udine": "check.never-there",
	} {
		if got := reviewed(t, "UNTIL", until); ids(got) != want || want != "" && got[0].Line != 10 {
			t.Errorf("%s: %v", until, got)
		}
	}
	if got := reviewed(t, "UNTIL", "train 1 passes signal Remanzacco/2", "steps:", "events: [{do: desk Remanzacco order 1 return}]\nsteps:"); got != nil {
		t.Errorf("a train that is sent back may pass any signal: %v", got)
	}
	if got := reviewed(t, "stop: no", "departs: 7.50"); ids(got) != "train.time-order" {
		t.Error(got)
	}
}

func TestWhatAnInstructorCouldGetWrongInALayout(t *testing.T) {
	for _, c := range []struct {
		line, want string
		pairs      []string
	}{
		{"valfredda", "check.exit-zone", []string{"6+940", "7+030"}},
		{"valfredda", "check.exit-zone", []string{"at: 7+220", "at: 7+370"}},
		{"valfredda", "check.exit-zone", []string{"6+450", "6+280"}},
		{"valfredda", "check.fouls", []string{"track: I, at: 6+940", "track: I, at: 7+080", "to: 6+940, track: I}", "to: 7+080, track: I}",
			"from: 6+940, to: 7+150, track: [I, II]}", "from: 7+080, to: 7+150}\n      - {name: 22, from: 6+940, to: 7+150, track: II}"}},
		{"valfredda", "check.point-circuit", []string{"6+450", "6+510"}},
		{"valfredda", "check.no-distant", []string{"- {name: A1, kind: distant, for: up, at: 5+250}", ""}},
		{"valfredda", "check.braking", []string{"[85, 90]", "160"}},
		{"valfredda", "check.platform-past", []string{"to: 6+860", "to: 6+960"}},
		{"valfredda", "check.no-arrival", []string{"    points:\n      - {name: 02", "      - {name: X, row: -1, from: 0+000, to: 0+300}\n    points:\n      - {name: 02"}},
		{"valfredda", "check.no-departure", []string{"- {name: 6, kind: starting, for: up, track: II, at: 0+180, triangle: 30}", ""}},
		{"valfredda", "check.short-berth", []string{"{name: II, from: 0+000,", "{name: X, from: 0+000, to: 0+020, track: II}\n      - {name: II, from: 0+020,"}},
		{"valfredda", "check.trial-blocked", []string{"- {name: 3, kind: starting, for: down, track: I, at: 13+810}", "", "- {name: 5, kind: starting, for: down, track: II, at: 13+810, side: right, triangle: 30}", ""}},
		{"valfredda", "check.trial-braked", []string{"at: 5+250", "at: 6+150"}},
		{"valfredda", "check.shared-berth", []string{"for: up, track: II, at: 6+940", "for: up, track: II, at: 6+660"}},
		{"valfredda", "check.trial-stuck", []string{"13+810", "13+950"}},
		{"valfredda", "check.trial-unsafe", []string{"0+180", "0+090"}},
		{"levante", "line.spacing", []string{"2+590, 3+970", "2+590, 3+090"}},
	} {
		f := yamlfile.Read("x.yaml", []byte(strings.NewReplacer(c.pairs...).Replace(string(world.Builtin(c.line)))))
		if table := LoadLine(f); table == nil {
			t.Errorf("%s: %v", c.want, f.Problems())
		} else if got := CheckLine(table); !strings.Contains(ids(got), c.want) || got[0].Line < 2 {
			t.Errorf("%v: want %s, got %v", c.pairs, c.want, got)
		}
	}
}

func TestALessonsOwnLineIsCheckedWithIt(t *testing.T) {
	line := strings.Replace(string(world.Builtin("udine-cividale")), "at: 7+400", "at: 7+480", 1)
	l, _ := Load("x.yaml", []byte(strings.Replace(string(Starter()), "udine-cividale", "own.yaml", 1)), beside(line))
	if got := Check(l); len(got) != 1 || fmt.Sprint(got[0].File, got[0].Warning, got[0].Message) != "own.yamltrue check.exit-zonemap[Limit:60 Metres:20 Name:2 Other:PL2]" {
		t.Error(got)
	}
}
