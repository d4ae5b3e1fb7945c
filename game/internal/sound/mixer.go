// Package sound synthesises everything the game plays: short cues, and an
// ambience that follows the train and the desk. The tones are the project's
// own, not measurements of real equipment. It imports nothing of the project.
package sound

import (
	"time"

	"github.com/hajimehoshi/ebiten/v2/audio"
)

const (
	// sampleRate is low on purpose: it halves the work in wasm, and lets the
	// browser's fixed audio buffer outlast a slow frame.
	sampleRate = 24000
	// ambienceBuffer must exceed the 2,048 frames that a browser takes at once.
	ambienceBuffer = 120 * time.Millisecond
	// retriggerAfter is how much of a cue is heard before it can start again, so
	// that fast-forward does not turn it into a stutter.
	retriggerAfter = 80 * time.Millisecond
)

// Mixer plays the game's sound. A nil *Mixer is valid and silent. Its methods
// belong to the game's goroutine.
type Mixer struct {
	device   <-chan struct{} // closed once a sound device is known to work
	volume   float64
	stream   *stream
	context  *audio.Context // nil until then
	ambience *audio.Player
	cues     [cueCount]*audio.Player // each rendered at its first use
}

// New returns a Mixer at full volume. Make only one. It stays silent where
// there is no sound device, and on the desktop also unless main called [Probe].
func New() *Mixer {
	return &Mixer{device: findDevice(), volume: 1, stream: newStream()}
}

// SetVolume sets the volume of everything, from 0 (silent) to 1.
func (m *Mixer) SetVolume(v float64) {
	if m == nil {
		return
	}
	m.volume = clamp(v, 1)
	for _, player := range append(m.cues[:], m.ambience) {
		if player != nil {
			player.SetVolume(m.volume)
		}
	}
}

// Play starts a cue. A browser drops those that precede the user's first gesture.
func (m *Mixer) Play(cue Cue) {
	if cue >= cueCount || !m.open() || m.volume == 0 {
		return
	}
	player := m.cues[cue]
	if player == nil {
		player = m.context.NewPlayerF32FromBytes(render(cue).stereo())
		player.SetVolume(m.volume)
		m.cues[cue] = player
	}
	if player.IsPlaying() && player.Position() < retriggerAfter {
		return
	}
	if player.Rewind() == nil {
		player.Play()
	}
}

// Set gives the continuous sounds. Call it each frame: an ambience that is not
// renewed fades away, as it should when the browser stops a hidden tab's frames.
func (m *Mixer) Set(a Ambience) {
	if m.open() {
		m.stream.set(a)
	}
}

// open reports whether sound can be played now. It creates the audio context
// only for a device that works, because a failing context ends the game.
func (m *Mixer) open() bool {
	if m == nil {
		return false
	}
	if m.context != nil {
		return m.context.IsReady()
	}
	select {
	case <-m.device:
	default:
		return false
	}
	m.context = audio.NewContext(sampleRate)
	if player, err := m.context.NewPlayerF32(m.stream); err == nil {
		player.SetBufferSize(ambienceBuffer)
		player.SetVolume(m.volume)
		player.Play()
		m.ambience = player
	}
	return false
}
