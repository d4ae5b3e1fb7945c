package sim

import (
	"fmt"
	"os"
	"testing"
	"vialibera/world"
)

func TestDbg(t *testing.T) {
	b, _ := os.ReadFile("/tmp/forms22.yaml")
	var r SoakResult
	m, _ := newSoaker(derive(t, b), world.Hour, 22, &r)
	for ok := true; ok; {
		ok = m.step()
		if m.Now > 27400 {
			for _, e := range m.Events {
				fmt.Println(e.Tick, m.Describe(e))
			}
		}
	}
	fmt.Println(m.faults)
}
