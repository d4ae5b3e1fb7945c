// Worker is the studio's Go code in the browser. It gives the web worker that runs it one
// function, studioAnswer, from a request's JSON and attached bytes to the answer's.
package main

import (
	"syscall/js"

	"vialibera/internal/studio"
)

func main() {
	var s studio.Studio
	js.Global().Set("studioAnswer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		attached := make([][]byte, args[1].Length())
		for i := range attached {
			attached[i] = make([]byte, args[1].Index(i).Length())
			js.CopyBytesToGo(attached[i], args[1].Index(i))
		}
		answer, data := s.Answer([]byte(args[0].String()), attached)
		bytes := js.Global().Get("Uint8Array").New(len(data))
		js.CopyBytesToJS(bytes, data)
		return []any{string(answer), bytes}
	}))
	select {}
}
