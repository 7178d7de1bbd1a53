# Renders a report with EEx, from a string and compiled into a function.
defmodule Receipt do
  require EEx

  EEx.function_from_string(:def, :render, """
  Receipt for <%= name %>
  <%= for {item, price} <- items do %>  <%= String.pad_trailing(to_string(item), 8, ".") %><%= price %>
  <% end %><%= if length(items) > 1 do %>Total <%= total(items) %><% else %>One item<% end %>
  <%% literal %>
  """, [:name, :items])

  defp total(items), do: items |> Keyword.values() |> Enum.sum()
end

IO.write(Receipt.render("Ada", tea: 3, cake: 4.5))
IO.write(Receipt.render("Bo", tea: 3))
IO.puts(EEx.eval_string("<%= @greeting %>, <%= who %>!", assigns: [greeting: "Hi"], who: :you))
