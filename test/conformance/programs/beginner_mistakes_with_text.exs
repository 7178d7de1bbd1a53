# The errors that a newcomer meets with strings, numbers and dates, by their messages.
defmodule Try do
  def it(label, fun) do
    IO.puts("#{label}: #{inspect(fun.())}")
  rescue
    error -> IO.puts("#{label}: #{inspect(error.__struct__)} #{error |> Exception.message() |> String.replace(~r/\s+/, " ") |> String.trim()}")
  end

  def same(value), do: value
end

Try.it("newline left on", fn -> String.to_integer(Try.same("42\n")) end)
Try.it("no decimal point", fn -> String.to_float(Try.same("42")) end)
Try.it("joining a number", fn -> "age " <> Try.same(42) end)
Try.it("adding strings", fn -> Try.same("1") + Try.same("2") end)
Try.it("length of a string", fn -> length(Try.same("abc")) end)
Try.it("upcasing an atom", fn -> String.upcase(Try.same(:a)) end)
Try.it("arguments swapped", fn -> Regex.match?(Try.same("abc"), Try.same(~r/a/)) end)
Try.it("string as a regex", fn -> Regex.run(Try.same("a"), "abc") end)
Try.it("nil in a match", fn -> Try.same(nil) =~ "a" end)
Try.it("rounding an integer", fn -> Float.round(Try.same(5), 1) end)
Try.it("float to div", fn -> div(Try.same(5.0), 2) end)
Try.it("padding with a char", fn -> String.pad_leading("1", 3, Try.same(?0)) end)
Try.it("interpolating a list", fn -> "#{Try.same([104, 105, 1])}" end)
Try.it("list of floats", fn -> Try.same([1.5]) |> to_string() |> byte_size() end)
Try.it("date as a string", fn -> Date.add(Try.same("2024-01-01"), 1) end)
Try.it("american date", fn -> Date.from_iso8601!("01/02/2024") end)
Try.it("dates by >", fn -> Try.same(~D[2024-02-01]) > ~D[2024-01-31] end)
Try.it("missing file", fn -> File.read!("nowhere/input.txt") end)
Try.it("half a character", fn -> "é" |> binary_part(0, 1) |> String.to_charlist() end)
Try.it("past the end", fn -> binary_part(Try.same("abc"), 2, 5) end)
Try.it("indexing a string", fn -> Try.same("abc")[0] end)
Try.it("too many digits", fn -> Integer.undigits(Try.same([1, 2]), 2) end)
Try.it("bad base 64", fn -> Base.decode64!("a b=") end)
Try.it("misspelt", fn -> apply(String, :lenght, ["a"]) end)
Try.it("big power", fn -> :math.pow(Try.same(10), 400) end)
