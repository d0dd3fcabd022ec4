from generator.base.shapes import once_per_shape_of_numbers


def test_numbers_of_one_shape_are_written_once_and_each_lands_in_its_own_place():
    calls = []

    @once_per_shape_of_numbers
    def write(numbers, factor):
        calls.append(numbers)
        base, exponent = numbers
        return f"{factor} {base}" if exponent == "1" else f"{factor} {exponent}|{base}^{exponent}"

    assert write(["2.5", "12"], 120) == "120 12|2.5^12"
    assert write(["120.25", "2"], 120) == "120 2|120.25^2"
    assert write(["7.7", "7"], 120) == "120 7|7.7^7"
    assert len(calls) == 1
    assert write(["2.5", "1"], 120) == "120 2.5"
    assert write(["-3", "-3"], 120) == "120 -3|-3^-3"


def test_more_numbers_than_stand_ins_are_written_directly():
    numbers = [str(each) for each in range(2, 80)]
    assert once_per_shape_of_numbers(lambda own, _: " ".join(own[::-1]))(numbers, None) == " ".join(
        numbers[::-1]
    )
