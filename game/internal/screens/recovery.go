package screens

import (
	"vialibera/cab/scmt"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/sim"
	"vialibera/world"
)

// recovery tells the way out of a standstill that the lesson's steps do not foresee.
func (a *App) recovery(column *gfx.Rect) {
	r, text := a.session.Run, ""
	switch seat := a.entry.Seat; {
	case a.play.read < len(r.Findings) || !a.session.Live():
	case seat.Kind == sim.CabSeat:
		text = a.cabRecovery(r, &r.Sim.Trains[seat.ID])
	default:
		for i := range r.Sim.Line.Places {
			if station := world.PlaceID(i); text == "" && r.Sim.Keeper(station) == seat {
				text = a.deskRecovery(r.Sim, station)
			}
		}
	}
	if text != "" {
		a.Add(ui.Control{ID: "recovery", Label: ui.Plain(text), Rect: gfx.Box(column.X, column.Y, column.W, ui.Target), Passive: true})
		a.section(column, a.T("coach.recovery"), text, ui.BodyBold)
	}
}

func (a *App) cabRecovery(r *lessons.Run, train *sim.Train) string {
	switch {
	case len(r.Findings) == 0: // the lesson asked for this, and its steps explain it
		return ""
	case train.Cab.SCMT.Status >= scmt.Emergency:
		return a.WithKeys(a.T("coach.recovery.rearm"))
	case train.NeedsAuthority:
		return a.WithKeys(a.T("coach.recovery.call"))
	default:
		return ""
	}
}

func (a *App) deskRecovery(s *sim.Sim, station world.PlaceID) string {
	for _, id := range s.Table.At[station] {
		if blocker := s.Relays.Blocker(id); blocker != world.None {
			return a.T("coach.recovery.pull", "Route", s.Table.Routes[id].Name, "Blocker", s.Table.Routes[blocker].Name)
		}
	}
	for i := range s.Trains {
		signal := s.Trains[i].Revoked()
		if signal != world.None && s.Line.Signals[signal].Place == station && s.World.Aspects[signal].Proceed && s.World.Trains[i].Velocity == 0 {
			return a.T("coach.recovery.allow", "Train", s.Trains[i].Number)
		}
	}
	return ""
}
