# EEx templates compiled into functions, with assigns, nested blocks and comments.
defmodule Pages do
  require EEx

  EEx.function_from_string(:defp, :row, "<%= String.pad_trailing(name, 6) %>|<%= for _ <- 1..n//1 do %>#<% end %>", [:name, :n])

  EEx.function_from_string(
    :def,
    :report,
    """
    <%!-- one row for each seam --%><%= String.upcase(@title) %>
    <%= for {name, n} <- @rows do %><%= row(name, n) %><%= cond do %><% n == 0 -> %> none<% n > 3 -> %> rich<% true -> %><% end %>
    <% end %><% total = @rows |> Enum.map(&elem(&1, 1)) |> Enum.sum() %>total <%= total %><%= if total > 9 do %>!<% else %>.<% end %> <%%= raw %>
    """,
    [:assigns]
  )
end

IO.write(Pages.report(title: "yield", rows: [{"tin", 4}, {"lead", 0}, {"zinc", 2}]))
IO.write(Pages.report(%{title: "boom", rows: [{"gold", 10}]}))
IO.puts(EEx.eval_string("<%= Enum.map_join(xs, \"+\", fn x -> %>(<%= x %>)<% end) %>", xs: [1, :b, 2.0]))

try do
  EEx.compile_string("<%= if true do %> open")
rescue
  e in EEx.SyntaxError -> IO.inspect(e.__struct__)
end
