# Packs nucleotides into bits, translates codons and finds motifs.
defmodule DNA do
  @codes %{?A => 0b0001, ?C => 0b0010, ?G => 0b0100, ?T => 0b1000}
  @names for {name, codons} <- [Met: ~w(AUG), Phe: ~w(UUU UUC), Ser: ~w(UCU UCC), Trp: ~w(UGG), stop: ~w(UAA UAG)], codon <- codons, into: %{}, do: {codon, name}

  def encode(dna), do: for(n <- dna, into: <<>>, do: <<Map.fetch!(@codes, n)::4>>)
  def decode(bits), do: for(<<code::4 <- bits>>, {n, ^code} <- @codes, do: n)
  def to_rna(dna), do: dna |> to_string() |> String.replace("T", "U")
  def complement(dna), do: dna |> String.reverse() |> String.replace(~w(A C G T), &%{"A" => "T", "T" => "A", "C" => "G", "G" => "C"}[&1])

  def translate(rna) do
    for(<<codon::binary-3 <- rna>>, do: Map.get(@names, codon, {:invalid, codon})) |> Enum.take_while(&(&1 != :stop))
  end

  def hamming(a, b) when length(a) != length(b), do: {:error, "strands must be of equal length"}
  def hamming(a, b), do: {:ok, a |> Enum.zip(b) |> Enum.count(fn {x, y} -> x != y end)}

  def kmers(dna, k), do: 0..(byte_size(dna) - k) |> Enum.frequencies_by(&binary_part(dna, &1, k)) |> Map.filter(fn {_, n} -> n > 1 end)
end

strand = ~c"ATGTTTTCCTGGTAATTTG"
IO.inspect(DNA.encode(strand))
IO.puts(strand |> DNA.encode() |> DNA.decode())
IO.inspect(strand |> DNA.to_rna() |> DNA.translate())
IO.inspect("#{strand}" |> DNA.complement() |> DNA.to_rna() |> DNA.translate())
IO.inspect({DNA.hamming(strand, Enum.reverse(strand)), DNA.hamming(strand, [])})
IO.inspect(DNA.kmers("#{strand}", 3))
IO.inspect(Regex.scan(~r/(?=(TT))/, "#{strand}", return: :index, capture: :all_but_first) |> List.flatten())
IO.inspect({:binary.longest_common_prefix(["GATTACA", "GATE"]), String.bag_distance("GATTACA", "GCAT"), :binary.match("#{strand}", ["TAA", "TGG"])})
