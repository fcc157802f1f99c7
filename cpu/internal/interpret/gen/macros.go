package main

import (
	"go/ast"
	"go/scanner"
	"go/token"
	"slices"
	"strings"
)

// expand returns the statements of a template, given the text of its arguments.
func (g *generator) expand(name string, arguments []string) string {
	template, bound := g.templates[name], map[string]string{}
	for _, field := range template.Type.Params.List {
		for _, parameter := range field.Names {
			if len(bound) == len(arguments) {
				g.fail(template, "%s is given too few arguments in %s", name, g.label)
				return ""
			}
			bound[parameter.Name] = arguments[len(bound)]
		}
	}
	var statements []string
	for _, s := range template.Body.List {
		statements = append(statements, g.rewrite(s, bound))
	}
	text, own := strings.Join(statements, "\n"), declared(template.Body)
	for _, word := range words(strings.Join(arguments, " ")) {
		if slices.Contains(own, word) {
			g.fail(template, "%s has its own %s, which hides that of %s", name, word, g.label)
		}
	}
	if slices.ContainsFunc(template.Body.List, declares) {
		return "{\n" + text + "\n}"
	}
	return text
}

// rewrite returns the text of a node, with parameters replaced and macros expanded.
func (g *generator) rewrite(root ast.Node, bound map[string]string) string {
	text, done := "", root.Pos()
	replace := func(n ast.Node, with string) {
		text, done = text+g.source(done, n.Pos())+with, n.End()
	}
	var visit func(ast.Node) bool
	visit = func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.SelectorExpr: // what follows the dot is no parameter
			ast.Inspect(n.X, visit)
			return false
		case *ast.Ident:
			if argument, ok := bound[n.Name]; ok {
				replace(n, argument)
			}
		case *ast.AssignStmt: // an argument may be the very variable, and go vet minds that
			if n.Tok == token.ASSIGN && len(n.Lhs) == 1 && g.rewrite(n.Lhs[0], bound) == g.rewrite(n.Rhs[0], bound) {
				replace(n, "")
				return false
			}
		case *ast.IfStmt:
			if _, call := n.Init.(*ast.ExprStmt); call {
				g.fail(n, "a macro must be a statement of its own")
			}
		case *ast.ExprStmt:
			if call, ok := n.X.(*ast.CallExpr); ok {
				if name, ok := call.Fun.(*ast.Ident); ok && g.templates[name.Name] != nil {
					replace(n, g.call(name.Name, call.Args, bound))
					return false
				}
			}
		}
		return true
	}
	ast.Inspect(root, visit)
	return text + g.source(done, root.End())
}

// call returns what takes the place of a call.
func (g *generator) call(name string, args []ast.Expr, bound map[string]string) string {
	var arguments []string
	for _, arg := range args {
		text := g.rewrite(arg, bound)
		if _, loose := arg.(*ast.BinaryExpr); loose {
			text = "(" + text + ")"
		}
		arguments = append(arguments, text)
	}
	switch name {
	case "goTo":
		if g.templates[arguments[0]] == nil {
			g.fail(args[0], "there is no template %s", arguments[0])
		} else if !slices.Contains(g.labels, arguments[0]) {
			g.labels = append(g.labels, arguments[0])
		}
		return "goto " + arguments[0]
	case "stopFor":
		return "return counter, " + arguments[0]
	case "dispatch":
		return g.dispatch(arguments[0])
	}
	return g.expand(name, arguments)
}

func declares(s ast.Stmt) bool {
	assignment, ok := s.(*ast.AssignStmt)
	return ok && assignment.Tok == token.DEFINE
}

// declared returns the names that := declares anywhere in a block.
func declared(block *ast.BlockStmt) (names []string) {
	for n := range ast.Preorder(block) {
		if s, ok := n.(*ast.AssignStmt); ok && declares(s) {
			for _, name := range s.Lhs {
				names = append(names, name.(*ast.Ident).Name)
			}
		}
	}
	return names
}

// words returns the identifiers in some text.
func words(text string) (names []string) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), []byte(text), nil, 0)
	for _, kind, name := s.Scan(); kind != token.EOF; _, kind, name = s.Scan() {
		if kind == token.IDENT {
			names = append(names, name)
		}
	}
	return names
}
