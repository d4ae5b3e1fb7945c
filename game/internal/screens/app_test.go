package screens

import (
	"testing"

	"vialibera/game/internal/platform"
)

func BenchmarkOpeningTheGame(b *testing.B) {
	for b.Loop() {
		New(Options{Store: platform.NewMemoryStore()})
	}
}
