// Package docs embeds the reference, so that "pdp10 doc", the prompt and the language server show the same text.
package docs

import "embed"

// Reference has the pages of the reference, in the directory "reference".
//
//go:embed reference/*.md
var Reference embed.FS
