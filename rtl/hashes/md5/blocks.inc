// The block functions of MD2 (RFC 1319), MD4 (RFC 1320) and MD5 (RFC 1321).

const
  // MD2's permutation, which the digits of pi define.
  Shuffled: array[Byte] of Byte = (
    41, 46, 67, 201, 162, 216, 124, 1, 61, 54, 84, 161, 236, 240, 6, 19, 98, 167, 5, 243, 192, 199, 115, 140,
    152, 147, 43, 217, 188, 76, 130, 202, 30, 155, 87, 60, 253, 212, 224, 22, 103, 66, 111, 24, 138, 23, 229, 18,
    190, 78, 196, 214, 218, 158, 222, 73, 160, 251, 245, 142, 187, 47, 238, 122, 169, 104, 121, 145, 21, 178, 7, 63,
    148, 194, 16, 137, 11, 34, 95, 33, 128, 127, 93, 154, 90, 144, 50, 39, 53, 62, 204, 231, 191, 247, 151, 3,
    255, 25, 48, 179, 72, 165, 181, 209, 215, 94, 146, 42, 172, 86, 170, 198, 79, 184, 56, 210, 150, 164, 125, 182,
    118, 252, 107, 226, 156, 116, 4, 241, 69, 157, 112, 89, 100, 113, 135, 32, 134, 91, 207, 101, 230, 45, 168, 2,
    27, 96, 37, 173, 174, 176, 185, 246, 28, 70, 97, 105, 52, 64, 126, 15, 85, 71, 163, 35, 221, 81, 175, 58,
    195, 92, 249, 206, 186, 197, 234, 38, 44, 83, 13, 110, 133, 40, 132, 9, 211, 223, 205, 244, 65, 129, 77, 82,
    106, 220, 55, 200, 108, 193, 171, 250, 36, 225, 123, 8, 12, 189, 177, 74, 120, 136, 149, 139, 227, 99, 232, 109,
    233, 203, 213, 254, 59, 0, 29, 57, 242, 239, 183, 14, 102, 88, 208, 228, 166, 119, 114, 248, 235, 117, 75, 10,
    49, 68, 80, 180, 143, 237, 31, 26, 219, 153, 141, 51, 159, 17, 131, 20);
  // Two-bit numbers read backwards.
  Mirrored: array[0..3] of Byte = (0, 2, 1, 3);
  // Trunc(Abs(Sin(I + 1)) * 2^32).
  Sines: array[0..63] of Cardinal = (
    $D76AA478, $E8C7B756, $242070DB, $C1BDCEEE, $F57C0FAF, $4787C62A, $A8304613, $FD469501,
    $698098D8, $8B44F7AF, $FFFF5BB1, $895CD7BE, $6B901122, $FD987193, $A679438E, $49B40821,
    $F61E2562, $C040B340, $265E5A51, $E9B6C7AA, $D62F105D, $02441453, $D8A1E681, $E7D3FBC8,
    $21E1CDE6, $C33707D6, $F4D50D87, $455A14ED, $A9E3E905, $FCEFA3F8, $676F02D9, $8D2A4C8A,
    $FFFA3942, $8771F681, $6D9D6122, $FDE5380C, $A4BEEA44, $4BDECFA9, $F6BB4B60, $BEBFBC70,
    $289B7EC6, $EAA127FA, $D4EF3085, $04881D05, $D9D4D039, $E6DB99E5, $1FA27CF8, $C4AC5665,
    $F4292244, $432AFF97, $AB9423A7, $FC93A039, $655B59C3, $8F0CCC92, $FFEFF47D, $85845DD1,
    $6FA87E4F, $FE2CE6E0, $A3014314, $4E0811A1, $F7537E82, $BD3AF235, $2AD7D2BB, $EB86D391);

procedure MixMD2(Context: PMDContext; Buffer: Pointer);
var
  Work: array[0..47] of Byte;
  Last: Byte;
  Pass, I: Integer;
begin
  Move(Context^.State, Work[0], 16);
  Move(Buffer^, Work[16], 16);
  Last := Context^.Checksum[15];
  for I := 0 to 15 do
  begin
    Work[32 + I] := Work[I] xor Work[16 + I];
    Last := Context^.Checksum[I] xor Shuffled[Work[16 + I] xor Last];
    Context^.Checksum[I] := Last;
  end;
  Last := 0;
  for Pass := 0 to 17 do
  begin
    for I := 0 to 47 do
    begin
      Last := Work[I] xor Shuffled[Last];
      Work[I] := Last;
    end;
    Last := Byte(Last + Pass);
  end;
  Move(Work[0], Context^.State, 16);
end;

procedure LoadState(const Context: TMDContext; out A, B, C, D: Cardinal); inline;
begin
  A := Context.State[0];
  B := Context.State[1];
  C := Context.State[2];
  D := Context.State[3];
end;

procedure AddState(var Context: TMDContext; A, B, C, D: Cardinal); inline;
begin
  Inc(Context.State[0], A);
  Inc(Context.State[1], B);
  Inc(Context.State[2], C);
  Inc(Context.State[3], D);
end;

procedure MixMD4(Context: PMDContext; Buffer: Pointer);
var
  Words: PCardinal absolute Buffer;
  A, B, C, D: Cardinal;
  I: Integer;
begin
  LoadState(Context^, A, B, C, D);
  for I := 0 to 3 do
  begin
    A := RolDWord(A + (D xor (B and (C xor D))) + Words[4 * I], 3);
    D := RolDWord(D + (C xor (A and (B xor C))) + Words[4 * I + 1], 7);
    C := RolDWord(C + (B xor (D and (A xor B))) + Words[4 * I + 2], 11);
    B := RolDWord(B + (A xor (C and (D xor A))) + Words[4 * I + 3], 19);
  end;
  for I := 0 to 3 do
  begin
    A := RolDWord(A + ((B and C) or (D and (B or C))) + Words[I] + $5A827999, 3);
    D := RolDWord(D + ((A and B) or (C and (A or B))) + Words[I + 4] + $5A827999, 5);
    C := RolDWord(C + ((D and A) or (B and (D or A))) + Words[I + 8] + $5A827999, 9);
    B := RolDWord(B + ((C and D) or (A and (C or D))) + Words[I + 12] + $5A827999, 13);
  end;
  for I := 0 to 3 do
  begin
    A := RolDWord(A + (B xor C xor D) + Words[Mirrored[I]] + $6ED9EBA1, 3);
    D := RolDWord(D + (A xor B xor C) + Words[Mirrored[I] + 8] + $6ED9EBA1, 9);
    C := RolDWord(C + (D xor A xor B) + Words[Mirrored[I] + 4] + $6ED9EBA1, 11);
    B := RolDWord(B + (C xor D xor A) + Words[Mirrored[I] + 12] + $6ED9EBA1, 15);
  end;
  AddState(Context^, A, B, C, D);
end;

procedure MixMD5(Context: PMDContext; Buffer: Pointer);
var
  Words: PCardinal absolute Buffer;
  A, B, C, D: Cardinal;
  I: Integer;
begin
  LoadState(Context^, A, B, C, D);
  for I := 0 to 3 do
  begin
    A := B + RolDWord(A + (D xor (B and (C xor D))) + Words[4 * I] + Sines[4 * I], 7);
    D := A + RolDWord(D + (C xor (A and (B xor C))) + Words[4 * I + 1] + Sines[4 * I + 1], 12);
    C := D + RolDWord(C + (B xor (D and (A xor B))) + Words[4 * I + 2] + Sines[4 * I + 2], 17);
    B := C + RolDWord(B + (A xor (C and (D xor A))) + Words[4 * I + 3] + Sines[4 * I + 3], 22);
  end;
  for I := 0 to 3 do
  begin
    A := B + RolDWord(A + (C xor (D and (B xor C))) + Words[(4 * I + 1) and 15] + Sines[4 * I + 16], 5);
    D := A + RolDWord(D + (B xor (C and (A xor B))) + Words[(4 * I + 6) and 15] + Sines[4 * I + 17], 9);
    C := D + RolDWord(C + (A xor (B and (D xor A))) + Words[(4 * I + 11) and 15] + Sines[4 * I + 18], 14);
    B := C + RolDWord(B + (D xor (A and (C xor D))) + Words[(4 * I) and 15] + Sines[4 * I + 19], 20);
  end;
  for I := 0 to 3 do
  begin
    A := B + RolDWord(A + (B xor C xor D) + Words[(12 * I + 5) and 15] + Sines[4 * I + 32], 4);
    D := A + RolDWord(D + (A xor B xor C) + Words[(12 * I + 8) and 15] + Sines[4 * I + 33], 11);
    C := D + RolDWord(C + (D xor A xor B) + Words[(12 * I + 11) and 15] + Sines[4 * I + 34], 16);
    B := C + RolDWord(B + (C xor D xor A) + Words[(12 * I + 14) and 15] + Sines[4 * I + 35], 23);
  end;
  for I := 0 to 3 do
  begin
    A := B + RolDWord(A + (C xor (B or not D)) + Words[(12 * I) and 15] + Sines[4 * I + 48], 6);
    D := A + RolDWord(D + (B xor (A or not C)) + Words[(12 * I + 7) and 15] + Sines[4 * I + 49], 10);
    C := D + RolDWord(C + (A xor (D or not B)) + Words[(12 * I + 14) and 15] + Sines[4 * I + 50], 15);
    B := C + RolDWord(B + (D xor (C or not A)) + Words[(12 * I + 5) and 15] + Sines[4 * I + 51], 21);
  end;
  AddState(Context^, A, B, C, D);
end;
