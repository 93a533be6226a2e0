// Package project has no code, only the tests of the project as a whole: the record of its API, the
// floors of its packages, and the manual's first steps.
package project
