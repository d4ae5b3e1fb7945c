package cli

import (
	"cmp"
	"fmt"
	"sort"
	"strings"

	"vialibera/cab/scmt"
	"vialibera/internal/msg"
	"vialibera/world"
)

// curveJSON holds metres before the target. SCMT has one alert, which is both its warning
// and its service intervention, and no indication before the permitted curve.
type curveJSON struct {
	EBD        float64 `json:"ebd"`
	EBI        float64 `json:"ebi"`
	SBI        float64 `json:"sbi"`
	Warning    float64 `json:"warning"`
	Permitted  float64 `json:"permitted"`
	Indication float64 `json:"indication"`
}

func (c *call) curve() int {
	if !strings.EqualFold(c.operands[0], "scmt") {
		return c.refuseWith(msg.Unknown("value.want-choice", c.operands[0], []string{"scmt"}))
	}
	braked, badBraked := c.number("--brake-percent", 0, scmt.LeastBraked, scmt.MostBraked)
	length, badLength := c.number("--length", 0, scmt.LeastLength, scmt.MostLength)
	speed, badSpeed := c.number("--speed", 0, 1, scmt.MostTopSpeed)
	gradient, badGradient := world.ParseGradient(cmp.Or(c.flags["--gradient"], "0"))
	for _, problem := range []msg.Text{badBraked, badLength, badSpeed, badGradient} {
		if !problem.Empty() {
			return c.refuseWith(problem)
		}
	}
	if braked == 0 || length == 0 || speed == 0 {
		return c.refuseWith(msg.New("cli.wrong-arguments", "Usage", c.command.usage))
	}
	curves := scmtCurves(scmt.Data{Length: world.Distance(length) * world.Metre, BrakePercent: int(braked)}, world.Speed(speed)*world.KMH, max(0, -gradient))
	c.answer(curves, func() {
		c.say("cli.curve-title", "Speed", speed)
		row := func(id string, metres float64) string {
			return fmt.Sprintf("%s\t%6.0f m", c.T("cli.curve."+id), metres)
		}
		c.table([]string{row("permitted", curves.Permitted), row("alert", curves.Warning), row("control", curves.EBI), row("braking", curves.EBD)})
	})
	return allWell
}

// scmtCurves finds where the cab's own curves to a stop pass a speed, to a tenth of a metre.
func scmtCurves(data scmt.Data, speed world.Speed, fall world.Gradient) curveJSON {
	const tenth, furthest = world.Metre / 10, 100 * world.Kilometre
	where := func(curve func(world.Distance) world.Speed) float64 {
		return float64(sort.Search(int(furthest/tenth), func(i int) bool { return curve(world.Distance(i)*tenth) >= speed })) / 10
	}
	over := func(margin world.Speed) float64 {
		return where(func(d world.Distance) world.Speed { return data.Curve(d, 0, fall) + margin })
	}
	braking := where(func(d world.Distance) world.Speed { return world.EntrySpeed(d, 0, data.Braking(fall), 0) })
	return curveJSON{braking, over(scmt.ControlMargin), over(scmt.AlertMargin), over(scmt.AlertMargin), over(0), over(0)}
}
