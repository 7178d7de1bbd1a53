# Pins :binary, :string and :unicode.
show = fn fun ->
  try do
    IO.inspect(fun.(), width: :infinity, limit: :infinity, charlists: :as_lists)
  rescue
    e -> IO.puts("#{inspect(e.__struct__)} #{inspect(Exception.message(e))}")
  end
end

id = &Enum.at([&1], 0)
l = &String.to_charlist/1
show.(fn -> {:binary.match("abcde", ["bcd", "bc", "d"]), :binary.match("a", "b"), :binary.matches("aaaa", "aa"), :binary.match("abab", "a", scope: {1, 3})} end)
show.(fn -> for o <- [[], [:global], [:global, :trim], [:global, :trim_all], [scope: {2, 3}]], do: :binary.split(",a,,b,,", ",", o) end)
show.(fn -> {:binary.replace("abab", "b", "[]"), :binary.replace("abab", "b", "[]", [:global, insert_replaced: 1])} end)
show.(fn -> {:erlang.binary_part("abc", {1, 2}), :binary.part("abcde", 5, -2), :binary.part("abc", {1, 1}), :binary.at("a", 0), :binary.first("ab"), :binary.last("ab"), :binary.copy("ab", 2), :binary.bin_to_list("abc", 1, 2)} end)
show.(fn -> :binary.part(id.("abc"), 2, 5) end)
show.(fn -> :binary.first(id.("")) end)
show.(fn -> :binary.split(id.("a"), "") end)
show.(fn -> {:binary.encode_unsigned(0), :binary.encode_unsigned(2 ** 64, :little), :binary.decode_unsigned(<<1, 0>>), :binary.decode_unsigned("", :little), :binary.encode_hex("\xAB"), :binary.decode_hex("aB")} end)
show.(fn -> {:binary.longest_common_prefix(["abc", "abd"]), :binary.longest_common_suffix(["ab", "b"])} end)
show.(fn -> for t <- [" é b\r\n", l.(" é b\n")], do: {:string.trim(t), :string.trim(t, :leading), :string.chomp(t), :string.length(t), :string.uppercase(t), :string.slice(t, 1, 2), :string.reverse(t), :string.to_graphemes(t)} end)
show.(fn -> for t <- ["a,b,,c", l.("a,b,,c")], do: {:string.split(t, ","), :string.split(t, ",", :trailing), :string.split(t, ",", :all), :string.lexemes(t, [?,]), :string.find(t, "b"), :string.find(t, "x"), :string.prefix(t, "a,"), :string.replace(t, ",", "-", :all), :string.take(t, [?a, ?,]), :string.titlecase(t), :string.next_grapheme(t)} end)
show.(fn -> for d <- [:leading, :trailing, :both], n <- [1, 4, 5], do: :string.pad("ab", n, d) end)
show.(fn -> {:string.to_integer("12a"), :string.to_integer(l.("x")), :string.to_float(l.("1.5e1z")), :string.to_float("1"), :string.equal("É", "é", true), :string.is_empty([[], ""]), :string.casefold("Straße")} end)
show.(fn -> {:string.tokens(l.("a b  c"), l.(" ")), :string.join([l.("a"), l.("b")], l.(", ")), :string.to_upper(l.("aé÷")), :string.to_lower(?A), :string.strip(l.(" a ")), :string.substr(l.("abcd"), 2, 2), :string.str(l.("abcb"), l.("b")), :string.rstr(l.("abcb"), l.("b"))} end)
show.(fn -> for n <- [1, 2, 5, 6], do: {:string.left(l.("abc"), n), :string.right(l.("abc"), n, ?.), :string.centre(l.("abc"), n)} end)
show.(fn -> {:string.chars(?a, 2), :string.copies(l.("ab"), 2), :string.words(l.("a b")), :string.sub_word(l.("a b"), 2), :string.span(l.("aab"), l.("a")), :string.len(l.("ab"))} end)
show.(fn -> for d <- ["é", [233, "a"], <<?a, 255, ?b>>, <<?a, 0xC3>>, [?a, 0xD800, ?b]], do: {:unicode.characters_to_binary(d), :unicode.characters_to_list(d)} end)
show.(fn -> for e <- [:latin1, :utf16, {:utf16, :little}, :utf32], b = :unicode.characters_to_binary("aé", :utf8, e), do: {b, :unicode.characters_to_binary(b, e), :unicode.encoding_to_bom(e)} end)
show.(fn -> {:unicode.characters_to_binary("😀", :utf8, :utf16) |> :unicode.characters_to_list(:utf16), :unicode.characters_to_nfd_list("é"), :unicode.bom_to_encoding("\uFEFFa")} end)
show.(fn -> :unicode.characters_to_binary(id.([:a])) end)
