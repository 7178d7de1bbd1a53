# The ways that puzzle solutions take their input apart.
input = """
    [D]    
[N] [C]    
[Z] [M] [P]
 1   2   3 

move 1 from 2 to 1
move 3 from 1 to 3
"""

[drawing, moves] = String.split(input, "\n\n")

stacks =
  drawing
  |> String.split("\n")
  |> Enum.drop(-1)
  |> Enum.map(&String.graphemes(String.slice(&1, 1..-1//4)))
  |> Enum.zip_with(&Enum.reject(&1, fn crate -> crate == " " end))
  |> Enum.with_index(&{&2 + 1, &1})
  |> Map.new()

~r/-?\d+/
|> Regex.scan(moves)
|> Enum.map(fn [digits] -> String.to_integer(digits) end)
|> Enum.chunk_every(3)
|> Enum.reduce(stacks, fn [count, from, to], stacks ->
  {taken, stacks} = get_and_update_in(stacks[from], &Enum.split(&1, count))
  update_in(stacks[to], &Enum.reverse(taken, &1))
end)
|> IO.inspect()

words = ~w(one two three four five six seven eight nine)
overlapping = Regex.compile!("(?=(\\d|#{Enum.join(words, "|")}))")
IO.inspect(Regex.scan(overlapping, "xtwone3eightwo", capture: [1]) |> Enum.concat())

for [whole | numbers] <- Regex.scan(~r/mul\((\d{1,3}),(\d{1,3})\)|do(?:n't)?\(\)/, "mul(2,4)don't()mul(5,5]do()mul(1234,1)mul(8,5)"), reduce: {true, 0} do
  {_, sum} when numbers == [] -> {whole == "do()", sum}
  {true, sum} -> {true, sum + (numbers |> Enum.map(&String.to_integer/1) |> Enum.product())}
  state -> state
end
|> IO.inspect()

IO.inspect(for {row, y} <- Enum.with_index(["467..114", "...*..35"]), [{x, size}] <- Regex.scan(~r/\d+/, row, return: :index), do: {binary_slice(row, x, size), x..(x + size - 1), y})
IO.inspect(String.split("Game 1: 3 blue, 4 red; 2 green", ["Game ", ": ", "; ", ", "], trim: true))
IO.inspect("FBFBBFFRLR" |> String.replace(["F", "L"], "0") |> String.replace(~w(B R), "1") |> Integer.parse(2))
IO.inspect(for nice <- ~w(qjhvhtzxzqqjkmpb uurcxstgmygtbstg), do: nice =~ ~r/(..).*\1/ and nice =~ ~r/(.).\1/)
IO.inspect(Code.eval_string("[1,[2,[]]]") |> elem(0))
IO.inspect(Regex.named_captures(~r/(?<low>\d+)-(?<high>\d+) (?<c>.): (?<word>\w+)/, "1-3 a: abcde"))
