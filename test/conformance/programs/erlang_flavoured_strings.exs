# Text handled through Erlang's modules, as code ported from Erlang does it.
defmodule Ported do
  def words(text), do: :string.tokens(to_charlist(text), ~c" ,.")
  def title(word), do: [:string.to_upper(hd(word)) | :string.to_lower(tl(word))]
  def hex(n), do: :erlang.integer_to_list(n, 16)

  def numbers(text) do
    {:match, found} = :re.run(text, "\\d+", [:global, {:capture, :all, :binary}])
    :lists.map(fn [digits] -> :erlang.binary_to_integer(digits) end, found)
  end
end

sentence = "the QUICK, brown fox. 12 jumps 255"
IO.puts(:string.join(:lists.map(&Ported.title/1, Ported.words(sentence)), ~c" "))
IO.puts(:lists.flatten(:lists.join(?:, Enum.map(Ported.numbers(sentence), &Ported.hex/1))))
IO.puts([?[, :string.pad("mid", 9, :both, ?*), ?], :string.slice("größer", 2, 3), :string.uppercase("ß"), :string.trim("--x--", :leading, ~c"-")])
IO.inspect({:string.lexemes("a  b", ~c" "), :string.split("k=v=w", "=", :trailing), :string.find("abcabc", "ca"), :string.to_integer("42abc"), :string.length("é!")})
IO.puts(:re.replace("a-b-c", "-", "+", [:global, return: :binary]))
:io.format("~p ~w ~.2f ~e ~10.4.0B ~c~n", [{:ok, %{a: "x"}}, [1, :b], 3.14159, 1234.5, 77, ?z])
:io.format("~-8s|~8s|~.16b|~tp~n", ["left", "right", 255, [a: 1.0]])
IO.inspect(:lists.keysort(2, :maps.to_list(:maps.map(fn _, v -> -v end, %{a: 1, b: 2}))))
IO.inspect({:erlang.binary_part("abcdef", {1, 2}), :erlang.make_tuple(2, 0), :erlang.append_element({1}, 2), :erlang.iolist_size([1, "ab", [2]])})
IO.inspect({:filename.basename("/a/b.txt", ".txt"), :filename.join("a", "b"), :base64.encode("hi"), :binary.replace("a.b.c", ".", "/", [:global])})
IO.inspect({:calendar.date_to_gregorian_days(2000, 1, 1), :calendar.is_leap_year(1900), :calendar.seconds_to_daystime(100_000), :calendar.iso_week_number({2021, 1, 3})})
