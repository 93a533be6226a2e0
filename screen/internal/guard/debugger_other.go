//go:build unix && !aix && !linux && !darwin

package guard

// underDebugger cannot tell on these systems.
func underDebugger() bool { return false }
