package phrase

import (
	"regexp"
	"slices"
	"strings"

	"vialibera/internal/msg"
)

var (
	typography = strings.NewReplacer("–", "-", "—", "-", "‑", "-", "’", "'")
	looseSign  = regexp.MustCompile(` ?([+/]) ?| (%)`)
	tightUnit  = regexp.MustCompile(`(?i)\b(km)\.? ?(\d)|(\d)(km/h|m|s)\b`)
)

// tidy undoes what a word processor or a habit does to a sentence: 1–II, km4 + 007, 300m, a full stop.
func tidy(text string) string {
	text = looseSign.ReplaceAllString(typography.Replace(strings.TrimSuffix(text, ".")), "$1$2")
	return tightUnit.ReplaceAllString(text, "$1$3 $2$4")
}

// sameNumber returns the one name that differs from a word only in leading zeros, or -1.
func sameNumber(word string, known []string) int {
	same := func(name string) bool {
		a, b := strings.LastIndex(word, "/")+1, strings.LastIndex(name, "/")+1
		return a < len(word) && strings.EqualFold(word[:a], name[:b]) && strings.TrimLeft(word[a:], "0") == strings.TrimLeft(name[b:], "0")
	}
	if i := slices.IndexFunc(known, same); !slices.ContainsFunc(known[i+1:], same) {
		return i
	}
	return -1
}

// unknown looks for what was meant: a name of several words, one that lacks its
// station, or another of the same station.
func unknown(id string, words, known []string) msg.Text {
	longest := 1
	var completed, neighbours []string
	station, _, _ := strings.Cut(strings.Join(words, " "), "/")
	for _, name := range known {
		longest = max(longest, strings.Count(name, " ")+1)
		switch own, rest, has := strings.Cut(name, "/"); {
		case has && strings.EqualFold(rest, words[0]):
			completed = append(completed, name)
		case has && strings.EqualFold(own, station):
			neighbours = append(neighbours, name)
		}
	}
	switch {
	case len(completed) == 1:
		return msg.Near(id, words[0], completed[0])
	case completed != nil:
		return msg.Unknown(id, words[0], completed)
	case neighbours != nil:
		known = neighbours
	}
	for n := 1; n <= min(longest, len(words)); n++ {
		typed := strings.Join(words[:n], " ")
		if near := msg.Closest(typed, known); near != "" {
			return msg.Near(id, typed, near)
		}
	}
	if neighbours != nil {
		return msg.Unknown(id, strings.Join(words[:strings.Count(station, " ")+1], " "), known)
	}
	return msg.Unknown(id, words[0], known)
}
