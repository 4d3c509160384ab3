// Package geo is the root of the mechanics, one package a subject. They know nothing of
// files, wording or the workbook, and each function returns its intermediate values so
// that the report prints the numbers that were used.
//
// Units are m, kN, kPa, kN/m³, degrees, percent and years unless a name or comment says
// otherwise. Compression is positive. Depths run down; elevations and a section's z run up.
package geo
