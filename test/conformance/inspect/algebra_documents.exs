# Pins how Inspect.Algebra lays out groups, nesting, flexible breaks and forced lines at several widths.
import Inspect.Algebra

show = fn doc ->
  for width <- [0, 8, 20, :infinity], do: IO.inspect(doc |> format(width) |> IO.iodata_to_binary())
end

words = ~w(one two three four five)
show.(group(fold_doc(words, &glue/2)))
show.(group(fold_doc(words, &flex_glue/2)))
show.(fold_doc(words, &glue/2))
show.(group(nest(glue("head", "-", group(glue("a", "b"))), 3)))
show.(group(concat("let ", nest(fold_doc(words, &glue/2), :cursor))))
show.(group(nest(concat(["a", line(), nest(line("b", "c"), :reset), break(), "d"]), 2)))
show.(group(nest(concat(["aaaa", line(), "bbbb", break(), "ccccc"]), 2, :break)))
show.(group(glue("a", force_unfit(glue("b", "c")))))
show.(group(glue("call", next_break_fits(group(force_unfit(glue("do", "end")))))))
show.(group(glue("call", next_break_fits(next_break_fits(group(glue("aaaaaaa", "b"))), :disabled))))
show.(group(glue("outermost", group(glue("a", "b"), :inherit))))
show.(nest(concat(["a", collapse_lines(2), line(), line(), line(), "b"]), 2))
show.(group(glue(string("ééé"), "abc")))
show.(group(glue("ééé", "abc")))
show.(group(glue("start", no_limit(group(fold_doc(words, &glue/2))))))
show.(space(empty(), concat([])))

for options <- [[], [break: :strict], [break: :flex, separator: ";"]] do
  show.(container_doc("<", [1, [2], 3], ">", %Inspect.Opts{}, &to_doc/2, options))
  show.(container_doc("<", [1, 2, 3, 4], ">", %Inspect.Opts{limit: 3}, fn n, o -> "#{n}/#{o.limit}" end, options))
end

show.(container_doc("(", [1, 2, 3], ")", %Inspect.Opts{}, fn n, _ -> if n == 2, do: empty(), else: "#{n}" end))
