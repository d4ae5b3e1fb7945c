package handbook

import (
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"vialibera/lessons"
)

func explains(b *Book, cite string) bool {
	at, _ := b.Find(cite)
	return at.Section != nil && at.Section.Cite == cite
}

func TestEverySystemHasAPageWithAPictureOfItsOwn(t *testing.T) {
	b := Open()
	l, _ := new(lessons.Library).Load("first-run", lessons.Builtin("first-run"), nil)
	for _, system := range lessons.VocabularyOf(l.Setup.Table).Systems {
		at, found := b.Find(system)
		if !found || at.Section != nil {
			t.Errorf("%s has no page", system)
		} else if !slices.ContainsFunc(at.Page.Sections, func(s *Section) bool { return s.Picture != nil }) {
			t.Errorf("%s has no picture", system)
		}
	}
}

func TestEveryRuleOpensASectionThatLeadsToItsArticle(t *testing.T) {
	b := Open()
	source, _ := os.ReadFile("../../lessons/examiner.go")
	for _, rule := range lessons.Rules() {
		row := regexp.MustCompile(`\{"` + rule + `", "([^"]+)"`).FindSubmatch(source)
		at, _ := b.Find(rule)
		if row == nil || at.Section == nil {
			t.Errorf("%s has no row in the examiner, or no section", rule)
			continue
		}
		if cite := string(row[1]); !explains(b, cite) || at.Section.Cite != cite && !slices.Contains(at.Section.Refs, cite) {
			t.Errorf("%s opens %q, which does not lead to %s", rule, at.Title().EN, cite)
		}
	}
}

func TestEveryCitationOfALessonIsExplained(t *testing.T) {
	b := Open()
	for _, id := range lessons.BuiltinIDs() {
		cites := lessons.BuiltinCover(id).Cites
		if len(cites) == 0 {
			t.Errorf("the cover of %s has no citations", id)
		}
		for _, cite := range cites {
			if !explains(b, cite) {
				t.Errorf("%s cites %s, which no section explains", id, cite)
			}
		}
	}
}

func TestEveryTextIsInBothLanguages(t *testing.T) {
	b := Open()
	need := func(where string, texts ...lessons.Text) {
		for _, text := range texts {
			if text.IT == "" || text.EN == "" {
				t.Errorf("%s: %+v lacks a language", where, text)
			}
		}
	}
	for _, p := range b.Pages {
		need(p.ID, p.Title, p.Lead, p.Chapter.Title, p.Chapter.About)
		for _, s := range p.Sections {
			need(p.ID, s.Title, s.Text)
			optional := []lessons.Text{s.Guess}
			if s.Picture != nil {
				for _, m := range s.Picture.Marks {
					optional = append(optional, m.Text)
				}
			}
			need(p.ID, slices.DeleteFunc(optional, func(text lessons.Text) bool { return text == lessons.Text{} })...)
		}
	}
	for _, term := range b.Glossary {
		need("glossary", term.Text, term.Means)
	}
}

func TestEveryLinkResolves(t *testing.T) {
	b := Open()
	if names, _ := fs.Glob(files, "book/pages/*"); len(names) != len(b.Pages) {
		t.Errorf("%d files, but %d pages in the contents", len(names), len(b.Pages))
	}
	for _, p := range b.Pages {
		for _, id := range p.See {
			if at, found := b.Find(id); !found || at.Section != nil || at.Page == p {
				t.Errorf("%s: %s is not another page", p.ID, id)
			}
		}
		for _, s := range p.Sections {
			for _, cite := range s.Refs {
				if !explains(b, cite) {
					t.Errorf("%s: nothing explains %s", p.ID, cite)
				}
			}
			for _, rule := range s.Rules {
				if !slices.Contains(lessons.Rules(), rule) {
					t.Errorf("%s: the examiner has no rule %s", p.ID, rule)
				}
			}
		}
	}
	for _, term := range b.Glossary {
		if _, found := b.Find(term.See); !found {
			t.Errorf("%s leads to %q", term.IT, term.See)
		}
	}
}

func TestTheGlossaryIsInItalianOrder(t *testing.T) {
	terms := Open().Glossary
	if len(terms) < 120 {
		t.Fatalf("only %d terms", len(terms))
	}
	for i, term := range terms[1:] {
		if before := terms[i].IT; key(before) >= key(term.IT) {
			t.Errorf("%s comes after %s", term.IT, before)
		}
	}
}

func TestCitationsAreInOrderOfNumber(t *testing.T) {
	all, last := Open().Citations(), -1
	for _, cite := range []string{"RCF 2.3.1", "RCF 3.7.4", "RCF 3.7.34", "RCF 4.7.1", "RCF 4.10.1", "RS art. 41", "Relazione FUC 4.2.2"} {
		i := slices.IndexFunc(all, func(c Citation) bool { return c.Cite == cite })
		if i <= last {
			t.Errorf("%s is out of order", cite)
		}
		last = i
	}
}

func TestSearch(t *testing.T) {
	b := Open()
	for query, want := range map[string]string{
		"marcia a vista": "marcia a vista", "RUNNING  on Sight": "marcia a vista", "RELE": "relè", "rele\u0300": "relè", "relé": "relè",
		"tl/s": "Tl/S", "tlbca": "TlBca", "conta assi": "blocco conta-assi (BCA)", "scud": "scudetto", "balise boa": "boa",
		"3.7.34": "RCF 3.7.34", "rcf 4.3.1.": "RCF 4.3.1", "nebbia segnali rallenta": "RCF 4.1.3", "gy/vy": "signals", "270**": "rsc9",
		"": "", " .?! ": "", "cudetto": "", "scudetto zeppelin": "",
	} {
		got := ""
		switch hits := b.Search(query); {
		case len(hits) == 0:
		case hits[0].Term != nil:
			got = hits[0].Term.IT
		case strings.HasPrefix(want, "RCF") && hits[0].Section != nil:
			got = hits[0].Section.Cite
		default:
			got = hits[0].Page.ID
		}
		if got != want {
			t.Errorf("%q: got %q first, want %q", query, got, want)
		}
	}
}

func TestALessonIsNearestToWhatItNamesFirst(t *testing.T) {
	b, l := Open(), &lessons.Lesson{Systems: []string{"ssc", "signals"}, Cites: []string{"rcf  3.7.8", "RS art. 41", "Circolare 12"}}
	relevance := func(name string) int {
		at, _ := b.Find(name)
		return b.Relevance(at, l)
	}
	falling := []string{"ssc", "signals", "RCF 3.7.8", "speed", "acei"}
	for i, name := range falling[1:] {
		if relevance(name) >= relevance(falling[i]) {
			t.Errorf("%s is no nearer than %s", falling[i], name)
		}
	}
	if relevance("acei") != 0 || relevance("RCF 3.7.9") != 0 {
		t.Error("the lesson is linked from what it does not name")
	}
}

func BenchmarkOpen(b *testing.B) {
	for b.Loop() {
		Open()
	}
}
