// Package structure holds only tests: those that keep imports pointing down, and
// the core deterministic. It imports nothing of the project.
package structure
