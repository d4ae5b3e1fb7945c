//go:build !js

package sound

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"sync/atomic"
	"time"

	"github.com/ebitengine/oto/v3"
)

// The only way to learn whether a sound device works is to open it, a process
// may do that once, and Ebitengine ends the game if its own attempt fails. So
// a short-lived copy of the program tries first.
const (
	probeVariable = "VIALIBERA_SOUND_PROBE"
	probeSuccess  = "sound device ready"
	probeTimeout  = 10 * time.Second
)

// canProbe records that main calls Probe. Without that, the copy would start a
// second game instead of answering.
var canProbe atomic.Bool

// Probe must be the first thing that main calls. If it returns true, this
// process was started by [New] just to try the sound device, and main must return.
func Probe() (handled bool) {
	if os.Getenv(probeVariable) == "" {
		canProbe.Store(true)
		return false
	}
	if deviceOpens() {
		fmt.Println(probeSuccess)
	}
	return true
}

func deviceOpens() bool {
	device, ready, err := oto.NewContext(&oto.NewContextOptions{
		SampleRate: sampleRate, ChannelCount: channels, Format: oto.FormatFloat32LE,
	})
	if err != nil {
		return false
	}
	select {
	case <-ready:
		return device.Err() == nil
	case <-time.After(probeTimeout):
		return false
	}
}

// findDevice probes in the background, so that the window does not wait for it.
func findDevice() <-chan struct{} {
	found := make(chan struct{})
	go func() {
		if canProbe.Load() && probeInChild() {
			close(found)
		}
	}()
	return found
}

func probeInChild() bool {
	program, err := os.Executable()
	if err != nil {
		return false
	}
	ctx, cancel := context.WithTimeout(context.Background(), probeTimeout)
	defer cancel()
	child := exec.CommandContext(ctx, program)
	child.Env = append(os.Environ(), probeVariable+"=1")
	answer, err := child.Output()
	return err == nil && strings.Contains(string(answer), probeSuccess)
}
