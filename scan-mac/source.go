// Package scanmac holds the text of the machine-language scanner.
package scanmac

import _ "embed"

// Source is SCAN.MAC.
//
//go:embed scan.mac
var Source []byte
