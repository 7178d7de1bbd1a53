# Every parse of an ambiguous sentence, by dynamic programming over spans.
defmodule Cyk do
  @lexicon %{"she" => [:np], "saw" => [:v, :n], "the" => [:det], "miner" => [:n], "lamp" => [:n], "with" => [:p]}
  @grammar [s: {:np, :vp}, vp: {:v, :np}, vp: {:vp, :pp}, np: {:det, :n}, np: {:np, :pp}, pp: {:p, :np}]

  def parses(sentence) do
    words = String.split(sentence)
    n = length(words)
    leaves = words |> Enum.with_index(fn w, i -> {{i, 1}, for(tag <- @lexicon[w] || [], do: {tag, w})} end) |> Map.new()

    table =
      for size <- 2..n, from <- 0..(n - size), reduce: leaves do
        table ->
          trees =
            for cut <- 1..(size - 1), {a, _} = l <- table[{from, cut}], {b, _} = r <- table[{from + cut, size - cut}], {head, {^a, ^b}} <- @grammar,
              do: {head, [l, r]}

          Map.put(table, {from, size}, trees)
      end

    Keyword.get_values(table[{0, n}], :s)
  end
end

IO.inspect(Cyk.parses("she saw the miner with the saw"))

for extra <- 0..4 do
  IO.write("#{length(Cyk.parses("she saw the miner" <> String.duplicate(" with the lamp", extra)))} ")
end

IO.inspect(Cyk.parses("the she"))
