# Pins String's functions that count graphemes, on combined characters and invalid bytes.
show = fn fun ->
  try do
    IO.inspect(fun.(), width: :infinity, limit: :infinity, charlists: :as_lists)
  rescue
    e -> IO.puts("#{inspect(e.__struct__)} #{inspect(Exception.message(e))}")
  end
end

texts = ["", "abc", "a\r\nb", "e\u0301a", "🇳🇴🇸🇪🇩", "👩‍👩‍👧x👍🏽", <<?a, 255, 0xCC, 0x81, 0xC3>>, "각\u1100\u1161\u11A8", "a" <> String.duplicate("\u0301", 40) <> "b", "Привет, 世界"]
show.(fn -> Enum.map(texts, &{String.length(&1), String.first(&1), String.last(&1), String.valid?(&1), String.printable?(&1)}) end)
show.(fn -> Enum.map(texts, &String.graphemes/1) end)
show.(fn -> Enum.map(texts, &String.codepoints/1) end)
show.(fn -> for text <- texts, String.valid?(text), do: String.reverse(text) end)
show.(fn -> Enum.map(texts, &{String.next_grapheme(&1), String.next_codepoint(&1)}) end)
show.(fn -> for i <- -5..5, do: {String.at("añb", i), String.split_at("añb", i)} end)
show.(fn -> for i <- -3..4, n <- [0, 1, 9], do: String.slice("añb", i, n) end)
show.(fn -> for a <- -3..4, b <- -4..4, do: String.slice("añb", a..b//1) end)
show.(fn -> {String.slice("elixir", 0..-1//2), String.slice("elixir", 1..4//3), String.slice("elixir", 1..-1), String.slice("elixir", 3..1)} end)
show.(fn -> String.slice("abc", 2..0//-2) end)
show.(fn -> String.slice("abc", 0, -1) end)
show.(fn -> {String.chunk(<<?a, ?b, 255, 254, ?c>>, :valid), String.chunk("a\0b", :printable), String.chunk("", :valid)} end)
show.(fn -> {String.printable?("a\0", 1), String.printable?("\e\d\a"), String.printable?("\u0085"), String.printable?("\uFFFF")} end)
show.(fn -> String.length(nil) end)
show.(fn -> String.at("a", 1.0) end)
show.(fn -> String.to_charlist(<<97, 255, 1>>) end)
show.(fn -> String.to_charlist(<<97, 0xC3>>) end)
