package timetable

import (
	"encoding/csv"
	"slices"
	"strings"
	"unicode"
)

// A column is what a heading stands for.
type column uint8

const (
	unknown column = iota
	number
	stock
	from
	to
	at
	track
	lastTrack
	arrives
	departs
	stop
	anyTime // departs or arrives, by the column before it
	columns
)

// headings lists each column's names, folded.
var headings = [columns]string{
	number: "number no n nr num train trainnumber trainno trainnr service numero treno numerotreno ntreno nrtreno numtreno corsa",
	stock:  "stock rollingstock vehicle vehicles consist formation materiale materialerotabile rotabile rotabili composizione mezzo",
	from:   "from origin start departurestation da origine provenienza stazionepartenza stazioneorigine localitapartenza localitaorigine",
	to:     "to destination end arrivalstation a per destinazione termine stazionearrivo stazionedestinazione localitaarrivo",
	at:     "at station place location call stop stazione localita localitaservizio impianto fermata",
	track:  "track platform departuretrack departureplatform binario bin binariopartenza binpartenza binpart",
	stop:   "stops stopping ferma sosta",

	lastTrack: "arrivaltrack arrivalplatform binarioarrivo binarrivo binarr",
	arrives:   "arrives arrival arrive arr arrivaltime arrtime arrivo arriva oraarrivo orarioarrivo oraarr",
	departs:   "departs departure depart dep leaves departuretime deptime partenza parte part par p orapartenza orariopartenza orapart",
	anyTime:   "time ora ore orario",
}

var plainLetters = strings.NewReplacer("à", "a", "è", "e", "é", "e", "ì", "i", "ò", "o", "ù", "u", "º", "")

// fold keeps only the letters and digits of a name, without accents or the Italian "of".
func fold(text string) string {
	words := strings.FieldsFunc(plainLetters.Replace(strings.ToLower(text)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(slices.DeleteFunc(words, func(w string) bool { return len(words) > 1 && (w == "di" || w == "del" || w == "d") }), "")
}

func heading(text string) column {
	text, _, _ = strings.Cut(text, "(") // a unit or a note
	name := fold(text)
	return column(max(0, slices.IndexFunc(headings[:], func(names string) bool { return name != "" && strings.Contains(" "+names+" ", " "+name+" ") })))
}

// A row has the number that a spreadsheet shows beside it.
type row struct {
	number int
	cells  []string
}

// get returns a cell. A dash or a bar, as printed timetables have, is an empty one.
func (r row) get(i int) string {
	if i < 0 || i >= len(r.cells) || strings.Trim(r.cells[i], "-–—|.") == "" {
		return ""
	}
	return r.cells[i]
}

// split cuts a text into its rows that are not empty, up to a number of them.
func split(text string, separator rune, most int) (rows []row) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	for wrapped := 0; len(rows) < most; {
		cells, err := reader.Read()
		if err != nil { // with lazy quotes, only the end
			break
		}
		line, _ := reader.FieldPos(0)
		r := row{line - wrapped, cells}
		for i, cell := range cells {
			if !strings.Contains(cell, "\n") || !strings.Contains(cell, string(separator)) { // else a quote may have swallowed rows
				cells[i] = strings.Join(strings.Fields(unwrap(cell)), " ")
			}
			wrapped += strings.Count(cell, "\n")
		}
		if slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			rows = append(rows, r)
		}
	}
	return rows
}

// unwrap takes off what keeps a spreadsheet from reading text as a number: ="06701" or '06701.
func unwrap(cell string) string {
	cell = strings.TrimSpace(cell)
	if inner, is := strings.CutPrefix(cell, `="`); is {
		return strings.TrimSuffix(inner, `"`)
	}
	return strings.Trim(strings.TrimPrefix(cell, "'"), `"“”`)
}

// known counts the different headings in a row.
func (r row) known() (count int) {
	var seen [columns]bool
	for _, cell := range r.cells {
		if c := heading(cell); c != unknown && !seen[c] {
			seen[c], count = true, count+1
		}
	}
	return count
}

// findTable returns the rows from the headings on, under the separator that gives the
// most known headings; or nothing if no row has two.
func findTable(text string) []row {
	const titleRows = 20
	separators := []rune(";,\t|")
	if first, rest, _ := strings.Cut(text, "\n"); strings.HasPrefix(strings.ToLower(strings.TrimPrefix(first, `"`)), "sep=") {
		if given := []rune(strings.Trim(first, `"`))[len("sep="):]; len(given) > 0 {
			separators = slices.Insert(separators, 0, given[0])
		}
		text = rest // a spreadsheet does not show this row
	}
	best, separator, head := 1, rune(0), 0
	for _, s := range separators {
		for i, r := range split(text, s, titleRows) {
			if count := r.known(); count > best {
				best, separator, head = count, s, i
			}
		}
	}
	if separator == 0 {
		return nil
	}
	return split(text, separator, head+mostRows+2)[head:]
}

// letters names a column as spreadsheets do: A for 0, AA for 26.
func letters(column int) string {
	if column < 0 {
		return ""
	}
	return letters(column/26-1) + string(rune('A'+column%26))
}
