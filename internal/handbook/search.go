package handbook

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"vialibera/lessons"
)

// A Hit is a place that a search has found. Term is set if the glossary leads there.
type Hit struct {
	Place
	Term *Term
}

// An indexed hit has its words, folded, with a space before and after each.
type indexed struct {
	Hit
	names []string
	all   string
}

// fold splits a text into words with no capitals or accents. Tl/S, 3.7.34 and 270** are one word each.
func fold(text string) []string {
	accented, plain := []rune("àáâäèéêëìíîïòóôöùúûü"), "aaaaeeeeiiiioooouuuu"
	words := strings.Fields(strings.Map(func(r rune) rune {
		switch r = unicode.ToLower(r); {
		case r > unicode.MaxASCII && slices.Contains(accented, r):
			return rune(plain[slices.Index(accented, r)])
		case r == '/' || unicode.Is(unicode.Mn, r):
			return -1
		case r == '.' || r == '*' || unicode.IsLetter(r) || unicode.IsDigit(r):
			return r
		default:
			return ' '
		}
	}, text))
	for i, word := range words {
		words[i] = strings.Trim(word, ".")
	}
	return slices.DeleteFunc(words, func(word string) bool { return word == "" })
}

func spaced(text string) string { return " " + key(text) + " " }

func (b *Book) add(h Hit, name lessons.Text, cite string, picture *Picture, texts ...lessons.Text) {
	e := indexed{Hit: h, names: []string{spaced(name.IT), spaced(name.EN), spaced(cite)}}
	if picture != nil {
		for _, m := range picture.Marks {
			_, detail, _ := strings.Cut(m.Draw, " ")
			if picture.Kind != "legend" { // only a legend writes the names of its marks
				detail = ""
			}
			texts = append(texts, m.Text, lessons.Text{IT: detail})
		}
	}
	e.all = strings.Join(e.names, "")
	for _, t := range texts {
		e.all += spaced(t.IT + " " + t.EN)
	}
	b.index = append(b.index, e)
}

func (b *Book) makeIndex() {
	for _, t := range b.Glossary {
		at, _ := b.Find(t.See)
		b.add(Hit{at, t}, t.Text, "", nil, t.Means)
	}
	for _, p := range b.Pages {
		b.add(Hit{Place: Place{Page: p}}, p.Title, "", p.Picture, p.Lead)
	}
	for _, p := range b.Pages {
		for _, s := range p.Sections {
			b.add(Hit{Place: Place{p, s}}, s.Title, s.Cite, s.Picture, s.Text, s.Guess)
		}
	}
}

// Search finds the terms, pages and sections in which each word of a query begins a word,
// in either language. Those that have it in their names come first.
func (b *Book) Search(query string) []Hit {
	words := fold(query)
	if len(words) == 0 {
		return nil
	}
	if b.index == nil {
		b.makeIndex()
	}
	type ranked struct {
		Hit
		rank int
	}
	var found []ranked
	for _, e := range b.index {
		if begins(e.all, words) {
			found = append(found, ranked{e.Hit, e.rank(words)})
		}
	}
	slices.SortStableFunc(found, func(x, y ranked) int { return cmp.Compare(x.rank, y.rank) })
	hits := make([]Hit, len(found))
	for i, f := range found {
		hits[i] = f.Hit
	}
	return hits
}

func begins(text string, words []string) bool {
	return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, " "+word) })
}

// rank is lowest for the best match.
func (e indexed) rank(words []string) int {
	begun := " " + strings.Join(words, " ")
	phrase := begun + " "
	return slices.Index([]bool{
		slices.Contains(e.names, phrase),
		slices.ContainsFunc(e.names, func(name string) bool { return strings.Contains(name, phrase) }),
		slices.ContainsFunc(e.names, func(name string) bool { return strings.Contains(name, begun) }),
		strings.Contains(e.all, phrase),
		strings.Contains(e.all, begun),
		slices.ContainsFunc(e.names, func(name string) bool { return begins(name, words) }),
		true,
	}, true)
}
