//go:build !js

// Via Libera is a training game for Italian railway signalling. With no arguments
// it opens a window; "vialibera help" lists the other commands.
package main

import (
	"os"

	"vialibera/game"
	"vialibera/internal/cli"
)

func main() {
	if !game.ProbedSound() {
		os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr, game.Run))
	}
}
