package interlocking

// Conditions names each locking condition for the tests outside the package.
func Conditions() map[string]ObstacleKind {
	all := map[string]ObstacleKind{"approach-locked": approachLocked}
	for kind := NoObstacle + 1; kind < approachLocked; kind++ {
		all[Obstacle{Kind: kind}.slug()] = kind
	}
	return all
}

// Without returns the table of an interlocking that does not check some conditions.
func (t Table) Without(kinds ...ObstacleKind) *Table {
	for _, kind := range kinds {
		t.waived |= 1 << kind
	}
	return &t
}
