package yamlfile

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

var plainText = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n",
	"\u00a0", " ", "\u202f", " ", "\ufeff", "", "\u200b", "", "\x1a", "",
)

// Decode turns a file as an editor saved it (UTF-8, UTF-16 or Windows-1252, any
// line end, no-break spaces) into plain UTF-8 with the same lines and columns.
func Decode(data []byte) string {
	var text string
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), len(data) > 1 && data[0] != 0 && data[1] == 0:
		text = fromUTF16(data, binary.LittleEndian)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), len(data) > 1 && data[0] == 0 && data[1] != 0:
		text = fromUTF16(data, binary.BigEndian)
	case utf8.Valid(data):
		text = string(data)
	default:
		text = fromWindows(data)
	}
	return plainText.Replace(text)
}

// fromWindows reads Windows-1252. Where most accented letters are UTF-8, the others were
// pasted in, and only they are converted.
func fromWindows(data []byte) string {
	lead := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			lead--
		} else if r >= utf8.RuneSelf {
			lead++
		}
	}
	var text strings.Builder
	for data = bytes.TrimPrefix(data, []byte("\ufeff")); len(data) > 0; {
		r, size := utf8.DecodeRune(data)
		if lead <= 0 || size == 1 {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String()
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}
