# Pins IO.ANSI's sequences and the shape of what format returns.
alias IO.ANSI
IO.inspect([ANSI.light_cyan_background(), ANSI.font_3(), ANSI.home(), ANSI.clear_line(), ANSI.not_overlined()])
IO.inspect([ANSI.color(200), ANSI.color(1, 2, 3), ANSI.color_background(5, 5, 5), ANSI.cursor(2, 3), ANSI.cursor_left()])
IO.inspect(ANSI.format([:red, "a", ["b", :bright], 1000], true))
IO.inspect(ANSI.format_fragment([:red, "a"], true))
IO.inspect({ANSI.format([:red, "a"], false), ANSI.format("plain", true), ANSI.format([:red, "a"]), ANSI.enabled?()})
IO.inspect(ANSI.syntax_colors())
IO.inspect(try(do: ANSI.format([:pink], true), rescue: (e -> e)))
