# Synthesises a tone as a little-endian sound file and measures it again.
defmodule Wave do
  @rate 8000

  defmacrop u32, do: quote(do: unsigned - little - size(32))
  defmacrop u16, do: quote(do: unsigned - little - size(16))

  def pitch(<<name, octave>>), do: 440 * :math.pow(2, (elem(:binary.match("C D EF G A B", <<name>>), 0) - 9) / 12 + octave - ?4)

  def tone(hertz, count) do
    for i <- 0..(count - 1), into: <<>> do
      <<round(:math.sin(2 * :math.pi() * hertz * i / @rate) * :math.exp(-i / count) * 32_767)::signed-little-16>>
    end
  end

  def wrap(samples) do
    <<"RIFF", byte_size(samples) + 36::u32(), "WAVEfmt ", 16::u32(), 1::u16(), 1::u16(), @rate::u32(), @rate * 2::u32(), 2::u16(), 16::u16(), "data", byte_size(samples)::u32()>> <> samples
  end

  def measure(<<"RIFF", _::32, "WAVE", _::binary-12, rate::u32(), _::8*8, "data", size::u32(), data::binary-size(size)>>) do
    samples = for <<sample::little-signed-integer-size(16) <- data>>, do: sample
    crossings = samples |> Enum.chunk_every(2, 1, :discard) |> Enum.count(fn [a, b] -> a < 0 and b >= 0 end)
    rms = :math.sqrt(Enum.reduce(samples, 0, &(&1 * &1 + &2)) / length(samples))
    [seconds: length(samples) / rate, range: Enum.min_max(samples), hertz: crossings * rate / length(samples), decibels: Float.round(20 * :math.log10(rms / 32_768), 2)]
  end
end

for note <- ~w(A4 C4 G5) do
  file = note |> Wave.pitch() |> Wave.tone(2000) |> Wave.wrap()
  IO.puts("#{note} #{Wave.pitch(note)} #{:erlang.crc32(file)}")
  IO.inspect(Wave.measure(file), width: 100)
end

<<sign::1, exponent::8, fraction::23>> = <<-0.15625::float-32>>
IO.puts(:io_lib.format("~b ~8.2.0B ~23.2.0B", [sign, exponent, fraction]))
