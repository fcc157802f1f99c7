package language

import (
	"fmt"
	"slices"
)

// A Part is one file of a program that has several.
type Part struct {
	File File
	// IsLISP says that the file is LISP or LAP, and Translated that one of the MLISPs has written it.
	IsLISP, Translated bool
}

// A Stage is the work of one image on a program.
type Stage struct {
	Language *Language
	Task     Task
	Command  Command
}

// Host returns the language whose image runs files of all the given languages.
// LISP can join any one of the MLISPs.
func Host(languages ...*Language) (*Language, error) {
	host := LISP
	for _, l := range languages {
		switch {
		case l.Checked == "" && len(languages) > 1:
			return nil, fmt.Errorf("a program in %s cannot be in several files", l.Title)
		case l != LISP && host != LISP && l != host:
			return nil, fmt.Errorf("one program cannot have files of both %s and %s", host.Title, l.Title)
		case l != LISP:
			host = l
		}
	}
	return host, nil
}

// Together returns the stages that run or check several files as one program, in the images of their Host.
func (l *Language) Together(task Task, parts []Part) ([]Stage, error) {
	switch {
	case task == Exec:
		return []Stage{{l, task, always(l.Tasks[Exec].Image, l.execEach(parts))}}, nil
	case task == ExecCompiled && l.joinCompiled == nil:
		return []Stage{{l, task, always(l.Tasks[Exec].Image, startCompiling+l.execEach(parts))}}, nil
	case task == Check:
		return []Stage{{l, task, l.joinChecked(parts)}}, nil
	case slices.ContainsFunc(parts, func(p Part) bool { return p.Translated }):
		return nil, fmt.Errorf("a translation cannot be compiled with other files: give its source, or leave out --compile")
	}
	load := in(l.Tasks[Exec].Image, func(_, result File) Forms { return execLISP(result, "") })
	return []Stage{{l, Compile, l.joinCompiled(parts)}, {l, Load, load}}, nil
}

// execEach runs the parts in order. Beside one of the MLISPs, a file of LISP is still read in octal.
func (l *Language) execEach(parts []Part) (forms Forms) {
	for _, p := range parts {
		switch {
		case p.Translated:
			forms += l.Tasks[Load].Forms(p.File, "")
		case !p.IsLISP || l == LISP:
			forms += l.Tasks[Exec].Forms(p.File, "")
		default:
			forms += "((LAMBDA (IBASE) " + execLISP(p.File, "") + ") 8.)"
		}
	}
	return forms
}

// notationOf tells the checker if the last part, whose findings are wanted, is LISP.
func notationOf(parts []Part) Forms {
	if parts[len(parts)-1].IsLISP {
		return "(SETQ %INFIX NIL)"
	}
	return ""
}

// concatenated returns one file that is all the parts in turn.
func concatenated(parts []Part) File {
	files := []Forms{}
	for _, p := range parts {
		files = append(files, p.File)
	}
	return call("APPEND", files...)
}

// joinLISP does a task of LISP on the concatenation of the parts.
func joinLISP(forms func(source, result File) Forms) func([]Part) Command {
	return func(parts []Part) Command {
		return in("mlispc", func(_, result File) Forms { return forms(concatenated(parts), result) })
	}
}

// joinMLISP translates the parts into one source, and gives that and the result to a function of the compiler.
func joinMLISP(image string, first, action Forms) func([]Part) Command {
	return func(parts []Part) Command {
		var list []Forms
		for i, p := range parts {
			name := Forms(fmt.Sprintf("@RESTART#%d", i+1))
			if p.IsLISP {
				name = "NIL"
			}
			list = append(list, call("CONS", p.File, name))
		}
		return in(image, func(_, result File) Forms {
			return first + notationOf(parts) + library("SEVERL") + call("&GATHER-PARTS", call("LIST", list...), result, action)
		})
	}
}

func checkMLISP2(how Forms) func(source, _ File) Forms {
	return func(source, _ File) Forms { return checkParts([]Part{{File: source}}, how) }
}

func joinMLISP2(parts []Part) Command {
	command := always("mlisp2", checkParts(parts, "@DEFINITIONS"))
	command.Retry = always("mlisp2", checkParts(parts, "T")).Forms
	return command
}

// checkParts has MLISP2 read the parts, with &DEFINING set as given, and hand their forms to the checker.
func checkParts(parts []Part, how Forms) Forms {
	forms := startCheck + notationOf(parts) + library("GCHECK") + quiet
	for _, p := range parts {
		if p.IsLISP {
			forms += library("SEVERL") + call("*EACH-LISP-FORM", p.File, "@*CHECK-LATER")
		} else {
			forms += call("&READ-ALL", p.File, "@(NIL . *CHECK-LATER)", how, "NIL")
		}
	}
	return forms + "(*CHECK-KEPT)"
}
