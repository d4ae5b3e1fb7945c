package game

import (
	"slices"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/platform"
	"vialibera/game/internal/ui"
)

// A pointer makes one thing of the mouse and the first finger down.
type pointer struct {
	touch, touching bool
	finger          ebiten.TouchID
	at, mouse       gfx.Pt // in device pixels
}

// read returns the pointer's part of the input. scale is device pixels per layout unit.
func (p *pointer) read(scale float64) ui.Input {
	var in ui.Input
	if fingers := inpututil.AppendJustPressedTouchIDs(nil); !p.touching && len(fingers) > 0 {
		p.touch, p.touching, p.finger, in.Pressed = true, true, fingers[0], true
	}
	mouse := gfx.XY(ebiten.CursorPositionF())
	clicked := inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonLeft)
	switch {
	case p.touching && slices.Contains(ebiten.AppendTouchIDs(nil), p.finger):
		p.at, in.Down = gfx.XY(ebiten.TouchPositionF(p.finger)), true
	case p.touching:
		p.touching, in.Released = false, true
	case !p.touch || clicked || mouse != p.mouse:
		p.touch, p.at = false, mouse
		in.Pressed, in.Released = clicked, inpututil.IsMouseButtonJustReleased(ebiten.MouseButtonLeft)
		in.Down = ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft)
		in.Secondary = inpututil.IsMouseButtonJustPressed(ebiten.MouseButtonRight)
	}
	_, wheel := ebiten.Wheel()
	p.mouse, in.Touch, in.Pointer, in.Wheel = mouse, p.touch, gfx.XY(p.at.X/scale, p.at.Y/scale), wheel*platform.WheelStep
	return in
}

// A keyboard repeats the keys that move levers and the focus while they are held.
type keyboard struct {
	held     ebiten.Key
	repeatAt time.Time
	names    map[ebiten.Key]string
	namedAt  time.Time
}

func repeats(key ebiten.Key) bool {
	for _, action := range [...]string{"power", "coast", "brake", "release"} {
		if bound, _ := ui.Binding(action); key == bound {
			return true
		}
	}
	return slices.Contains([]ebiten.Key{ebiten.KeyArrowUp, ebiten.KeyArrowDown, ebiten.KeyArrowLeft, ebiten.KeyArrowRight, ebiten.KeyBackspace}, key)
}

func (k *keyboard) read(now time.Time) (keys []ebiten.Key, shift bool) {
	const delay, every, namesLast = 500 * time.Millisecond, 200 * time.Millisecond, 5 * time.Second
	keys = inpututil.AppendJustPressedKeys(nil)
	shift = ebiten.IsKeyPressed(ebiten.KeyShift) || slices.Contains(keys, ebiten.KeyShiftLeft) || slices.Contains(keys, ebiten.KeyShiftRight)
	if i := slices.IndexFunc(keys, repeats); i >= 0 {
		k.held, k.repeatAt = keys[i], now.Add(delay)
	} else if ebiten.IsKeyPressed(k.held) && !inpututil.IsKeyJustReleased(k.held) && !k.repeatAt.IsZero() && now.After(k.repeatAt) {
		keys, k.repeatAt = append(keys, k.held), now.Add(every)
	}
	// The user may switch layouts at any time.
	if now.Sub(k.namedAt) > namesLast {
		k.names, k.namedAt = letterNames(), now
	}
	return keys, shift
}

// letterNames asks what the letter keys are called. In a browser that waits for a
// promise, so it must not happen within a frame: a call of view() from the page
// would then find the frame half made, or wait for ever itself.
func letterNames() map[ebiten.Key]string {
	names := map[ebiten.Key]string{}
	for key := ebiten.KeyA; key <= ebiten.KeyZ; key++ {
		names[key] = ebiten.KeyName(key)
	}
	return names
}

func (k *keyboard) name(key ebiten.Key) string { return k.names[key] }
