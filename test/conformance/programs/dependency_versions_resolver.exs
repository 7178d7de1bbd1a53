# Picks the newest versions that satisfy every requirement, backtracking where they clash.
defmodule Resolver do
  @index %{
    web: [{"2.1.0", json: "~> 1.4", pool: ">= 2.0.0"}, {"1.9.3", json: "~> 1.0"}],
    json: [{"1.2.9", []}, {"1.4.0-rc.1", []}, {"1.4.4", []}, {"1.10.0", []}, {"2.0.0", []}],
    pool: [{"2.0.0+build.7", json: "< 1.10.0"}, {"1.5.2", []}]
  }

  def solve(wanted, chosen \\ %{})
  def solve([], chosen), do: chosen

  def solve([{name, requirement} | rest], chosen) when is_map_key(chosen, name) do
    if Version.match?(chosen[name], requirement), do: solve(rest, chosen)
  end

  def solve([{name, requirement} | rest], chosen) do
    @index
    |> Map.fetch!(name)
    |> Enum.map(fn {version, needs} -> {Version.parse!(version), needs} end)
    |> Enum.filter(&Version.match?(elem(&1, 0), requirement, allow_pre: false))
    |> List.keysort(0, {:desc, Version})
    |> Enum.find_value(fn {version, needs} -> solve(needs ++ rest, Map.put(chosen, name, version)) end)
  end

  def bump(%Version{} = version, :minor), do: %{version | minor: version.minor + 1, patch: 0, pre: [], build: nil}
end

for wanted <- [[web: "~> 2.0"], [web: ">= 1.0.0", json: "~> 1.2.0"], [json: "~> 2.0", pool: "~> 2.0"], [json: "about 1"]] do
  try do
    case Resolver.solve(wanted) do
      nil -> IO.puts("no solution")
      chosen -> chosen |> Enum.sort() |> Enum.map_join(", ", fn {name, version} -> "#{name} #{version}" end) |> IO.puts()
    end
  rescue
    e in Version.InvalidRequirementError -> IO.puts(Exception.message(e))
  end
end

IO.puts(Resolver.bump(Version.parse!("1.4.2-rc.1+7"), :minor))
IO.inspect(Version.compare(System.version(), "1.10.0"))
