# Pins the Macro module's functions on names, calls, pipes and traversals.
show = &IO.inspect(&1, width: :infinity, charlists: :as_lists)
parse = &Code.string_to_quoted!/1

show.(Enum.map(~w(foo_bar foo/bar_baz _foo foo__bar foo_ API_SPEC foo_1 Foo.bar fooBar a_B) ++ [""], &Macro.camelize/1))
show.(Enum.map(~w(FooBar Foo.Bar HTTPServer SAPExample fooBAR Foo1Bar FOO1 A_B foo_bar Hello10 UTF8Test), &Macro.underscore/1))
show.(Macro.underscore(Foo.BarBaz))
show.(Enum.map([:a, :A, A, :"a b", :+, :a@b, :"::", :{}], &Macro.classify_atom/1))
show.(for as <- [:literal, :key, :remote_call], name <- [:a, A, :"a b", :+], do: Macro.inspect_atom(as, name))
show.(for {name, arity} <- [+: 1, +: 2, *: 1, in: 2, "..//": 3, foo: 2, @: 1], do: Macro.operator?(name, arity))
show.(for {name, arity} <- [case: 2, case: 1, if: 2, for: 5, {}: 0, ^: 1], do: Macro.special_form?(name, arity))
show.({Macro.var(:a, nil), Macro.generate_arguments(2, A), Macro.generate_arguments(0, A)})
show.(for source <- ["f", "f(1)", "M.f(1)", ":m.f()", "1", "{1, 2, 3}", "f.(1)"], do: Macro.decompose_call(parse.(source)))
show.(Macro.unpipe(parse.("1 |> f() |> g(2)")))
show.(Macro.to_string(Macro.pipe(1, parse.("f(2, 3)"), 1)))

for source <- ["2", "[a]", "{a, b, c}", "A"] do
  try do
    Macro.pipe(1, parse.(source), 0)
  rescue
    e in ArgumentError -> IO.puts(e.message)
  end
end

show.(for source <- ["[1, a: {2, :b, A}]", "%{a: 1}", "a", "1 + 1", "\"s\""], do: Macro.quoted_literal?(parse.(source)))
show.(Enum.map([{1, 2}, {1, 2, 3}, [%{}], {:f, [], [{}]}, &Enum.map/2], &Macro.validate/1))
show.(Macro.unescape_string("a\\n\\x41\\u00e9\\\\"))
show.(Macro.update_meta({:a, [line: 1], nil}, &Keyword.put(&1, :seen, true)))

ast = parse.("M.f(1, [a: 2]) + g.(3)")
note = fn node, seen -> {node, [Macro.to_string(node) | seen]} end
show.(ast |> Macro.prewalk([], note) |> elem(1) |> Enum.filter(&(&1 =~ ~r/\d/)))
show.(ast |> Macro.postwalk([], note) |> elem(1) |> Enum.filter(&(&1 =~ ~r/\d/)))
show.(ast |> Macro.traverse(0, &{&1, &2 + 1}, &{&1, &2 * 2}) |> elem(1))
show.({Enum.filter(Macro.prewalker(ast), &is_atom/1), Enum.filter(Macro.postwalker(ast), &is_integer/1)})
show.({ast |> Macro.path(&(&1 == 2)) |> Enum.map(&Macro.to_string/1), Macro.path(ast, &(&1 == 9))})

waiting = fn node -> Process.sleep(1); if is_integer(node), do: node * 10, else: node end
IO.puts(ast |> Macro.prewalk(waiting) |> Macro.postwalk(waiting) |> Macro.to_string())
