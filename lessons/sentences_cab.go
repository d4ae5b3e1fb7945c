package lessons

import (
	"vialibera/cab/scmt"
	"vialibera/sim"
	"vialibera/world"
)

func cabSentences() []sentence {
	return []sentence{
		{"train {train} power on", func(r *Run, v []int64) bool { return r.train(v).Cab.Power > 0 }},
		{"train {train} power off", func(r *Run, v []int64) bool { return r.train(v).Cab.Power == 0 }},
		{"train {train} brake on", func(r *Run, v []int64) bool { return r.train(v).Cab.Brake > 0 }},
		{"train {train} brake off", func(r *Run, v []int64) bool { return r.train(v).Cab.Brake == 0 }},
		{"train {train} doors open", func(r *Run, v []int64) bool { return r.train(v).Cab.DoorsOpen() }},
		{"train {train} doors closed", func(r *Run, v []int64) bool { return !r.train(v).Cab.DoorsOpen() }},
		{"train {train} scmt normal", func(r *Run, v []int64) bool { return r.train(v).Cab.SCMT.Status == scmt.Normal }},
		{"train {train} gets scmt alert", trainHas(sim.SCMTAlert)},
		{"train {train} gets scmt emergency", trainHas(sim.SCMTEmergency)},
		{"train {train} rearms", trainHas(sim.Rearmed)},
		{"train {train} needs authority", func(r *Run, v []int64) bool { return r.train(v).NeedsAuthority }},
		{"train {train} told to stop", trainHas(sim.Revoked)},
		{"train {train} confirms stop", trainHas(sim.StopVerified)},
		{"train {train} sounds horn", trainHas(sim.Horn)},
		{"train {train} sanding", func(r *Run, v []int64) bool { return r.train(v).Cab.Sanding > 0 }},
		{"train {train} slipping", func(r *Run, v []int64) bool { return r.body(v).Slipping }},
		{"train {train} brake test {test}", func(r *Run, v []int64) bool { // that stage, or a later one
			test := r.train(v).BrakeTest
			return test == sim.BrakesProved || int64(test) >= int64(sim.TestCharge)+v[1]
		}},
		{"train {train} calls", trainHas(sim.Called, sim.CalledMoving)},
		{"train {train} has order to read back", func(r *Run, v []int64) bool { return r.Sim.OrderAwaiting(world.TrainID(v[0])) != world.None }},
		{"train {train} sees obstacle", func(r *Run, v []int64) bool {
			_, _, seen := r.Sim.ObstacleAhead(world.TrainID(v[0]))
			return seen
		}},
		{"train {train} sends emergency call", trainHas(sim.EmergencyCalled)},
		{"emergency stands", func(r *Run, _ []int64) bool { return r.Sim.Emergency() }},
	}
}

func protectionSentences() []sentence {
	unit := func(is func(*scmt.Unit) bool) predicate {
		return func(r *Run, v []int64) bool { return is(&r.train(v).Cab.SCMT) }
	}
	return []sentence{
		{"train {train} code {code}", func(r *Run, v []int64) bool { return int64(r.train(v).Cab.RSC.Code) == v[1] }},
		{"train {train} gets code {code}", trainHas(sim.CodeChanged)},
		{"train {train} code ending", func(r *Run, v []int64) bool { return r.Sim.CodeEnding(world.TrainID(v[0])) }},
		{"train {train} rsc on", func(r *Run, v []int64) bool { return r.train(v).Cab.RSC.On }},
		{"train {train} must acknowledge", func(r *Run, v []int64) bool { return r.train(v).Cab.AcknowledgeDue(r.body(v).Speed()) }},
		{"train {train} prewarned", func(r *Run, v []int64) bool { return r.train(v).Cab.RSC.Prewarned > 0 }},
		{"train {train} vigilance warning", func(r *Run, v []int64) bool { return r.train(v).Cab.Vigilance.Warning() }},
		{"train {train} works vigilance", trainHas(sim.PedalWorked)},
		{"train {train} scmt braking", unit(func(u *scmt.Unit) bool { return u.Status >= scmt.Emergency })},
		{"train {train} scmt started", unit(func(u *scmt.Unit) bool { return u.Stage != scmt.Off })},
		{"train {train} scmt tested", unit(func(u *scmt.Unit) bool { return u.Stage == scmt.Entering || u.Stage == scmt.Ready })},
		{"train {train} scmt ready", unit(func(u *scmt.Unit) bool { return u.Stage == scmt.Ready })},
		{"train {train} scmt error", unit(func(u *scmt.Unit) bool { return u.Error != 0 })},
		{"train {train} scmt cut out", unit(func(u *scmt.Unit) bool { return u.CutOut })},
		{"train {train} overriding", unit(func(u *scmt.Unit) bool { return u.Overriding > 0 })},
		{"train {train} infilled", unit((*scmt.Unit).Infilled)},
		{"train {train} reduced release", unit((*scmt.Unit).ReducedRelease)},
		{"train {train} data right", func(r *Run, v []int64) bool { return r.train(v).Cab.SCMT.Data == r.Sim.TrueData(world.TrainID(v[0])) }},
		{"train {train} may cut out", func(r *Run, v []int64) bool { return r.train(v).MayCutOut }},
	}
}
