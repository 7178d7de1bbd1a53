# Validates loosely formatted records with pattern matching.
defmodule Passport do
  @required ~w(byr hgt hcl ecl pid)a

  def parse(text), do: for(<<key::binary-size(3), ?:, value::binary>> <- String.split(text), do: {String.to_atom(key), value})

  def problems(fields) do
    case Keyword.validate(fields, [:cid | @required]) do
      {:error, unknown} -> [unknown: unknown]
      {:ok, _} -> for key <- @required, verdict = check(key, fields[key]), verdict != true, do: {key, verdict}
    end
  end

  defp check(_, nil), do: :missing
  defp check(:byr, year), do: (year >= "1920" and year <= "2002" and byte_size(year) == 4) || :out_of_range

  defp check(:hgt, height) do
    case Integer.parse(height) do
      {cm, "cm"} when cm in 150..193 -> true
      {inches, "in"} when inches in 59..76 -> true
      {_, unit} -> {:bad, unit}
      :error -> :not_a_number
    end
  end

  defp check(:hcl, "#" <> hex), do: match?({:ok, <<_::24>>}, Base.decode16(hex, case: :lower)) || :not_hex
  defp check(:ecl, colour) when colour in ~w(amb blu brn gry grn), do: true
  defp check(:pid, id), do: Regex.match?(~r/\A[0-9]{9}\z/, id) || {:length, String.length(id)}
  defp check(_, _), do: :invalid
end

["ecl:gry pid:860033327 hcl:#fffffd\nbyr:1937 cid:147 hgt:183cm", "hgt:59 ecl:zzz hcl:#12345z pid:01", "foo:1 byr:2000", "byr:2010 hgt:tall hcl:123abc"]
|> Stream.map(&Passport.parse/1)
|> Stream.map(&Passport.problems/1)
|> Stream.with_index(1)
|> Enum.each(fn {problems, i} -> IO.inspect(problems, label: i) end)
