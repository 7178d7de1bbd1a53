# Pins fields, depths, floats, escapes and the errors of :io.format.
show = fn format, args ->
  try do
    :io.format(format <> "~n", args)
  rescue
    e -> IO.inspect(Exception.message(e))
  end
end

show.("~5.2s|~-5.2s|~.4s|~6.4._s|~*s|", ["abc", "abc", "ab", "a", -4, "a"])
show.("~3w|~.2w|~5.2w|~3.2c|~-3.2c|~2~|~tc", [:abcd, :abcd, :abcd, ?a, ?b, 1000])
show.("~.16X ~.16x ~.16+ ~# ~.2B ~.36B", [-255, [?0, ?x], 255, :a, 255, -3, -3, 36 ** 12])
show.("~W ~P ~W", [Enum.to_list(1..10), 4, {1, 2, 3, {4, 5}, 6}, 5, %{a: 1, b: 2, c: 3}, 3])
show.("~P ~W ~W ~P", ["abcdefghijklmnopqrstu", 3, "abcdefg", 3, [[1, 2], [3]], 3, [1], 1])
show.("~g ~g ~g ~g ~.3g ~e ~.2e", [0.05, 12345.0, 1234.0, 0.0, 12.345, 0.0, 9.99])
show.("~.1f ~.20f ~.2f ~f ~.1f ~.2f ~.3f", [0.05, 0.1, 2.675, 1.0e22, -0.04, 99.999, 1.0e-9])
show.("~p ~tp ~p ~lp ~p", ["é", "é", [233], [97, 98], [?a, ?", ?\n, ?\e]])
show.("~p ~w ~w ~p", [<<1::3>>, [1 | 2], &abs/1, [1000]])
show.("~p", [[:é, :日, :a@b, :end, :A, :"a'b", :"", 1.0e10, 100.0, %{}, {}, "", []]])
show.("~d", [1])
show.("~s ~s", ["one"])
show.("~s", [1])
show.("~B", [:a])
show.("~f", [1])
:io.write({:a, "b", [99]})
:io.nl()
:io.put_chars(["é", 233, ?\n])
IO.puts([:io_lib.write_atom(:A), :io_lib.write_string([?a]), :io_lib.write_char(?\n), :io_lib.print([1])])
