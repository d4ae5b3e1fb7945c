// This program plays every built-in lesson in every way that it declares, and prints
// the outcomes. A test runs it natively and as wasm, and compares.
package main

import (
	"fmt"
	"strings"

	"vialibera/lessons"
)

func main() {
	var lines []string
	for _, id := range lessons.BuiltinIDs() {
		l, _ := lessons.Load(id, lessons.Builtin(id), nil)
		names := []string{"solution", "idle"}
		for _, m := range l.Mistakes {
			names = append(names, m.Name)
		}
		for seed, name := range names {
			script, _ := l.Script(name)
			r := lessons.Play(l, uint64(seed), script)
			lines = append(lines, fmt.Sprint(id, " ", name, " ", r.Tick(), " ", r.Hash(), " ", r.Result()))
		}
	}
	fmt.Println("outcomes:", strings.Join(lines, "; "))
}
