//! Writes the executable file: the headers, the data segment, the text segment and, if wanted, symbols.
//!
//! The data comes first in the file because its size is known before any code is compiled.

use kp_ir::Program;
use object::write::elf::{FileHeader, ProgramHeader, SectionHeader, Sym, Writer};
use object::{Endianness, elf};

use crate::link::Text;
use crate::{Error, data};

const PAGE: u64 = 4096;
const TEXT_PAGE: u32 = 0x40_0000;
const DATA_OFFSET: u64 = data::START % PAGE;

fn text_offset(data: &data::Layout) -> u64 {
    (DATA_OFFSET + data.stored_size).next_multiple_of(64)
}

/// Where the text is loaded: at the same place in its page as in the file, so that no padding is needed.
pub fn text_address(data: &data::Layout) -> u32 {
    TEXT_PAGE + (text_offset(data) % PAGE) as u32
}

fn segment(flags: u32, offset: u64, address: u64, stored_size: u64, total_size: u64) -> ProgramHeader {
    ProgramHeader {
        p_type: elf::PT_LOAD,
        p_flags: flags,
        p_offset: offset,
        p_vaddr: address,
        p_paddr: address,
        p_filesz: stored_size,
        p_memsz: total_size,
        p_align: PAGE,
    }
}

pub fn write(program: &Program, text: &Text, data: &data::Layout, with_symbols: bool) -> Result<Vec<u8>, Error> {
    let (text_offset, text_size) = (text_offset(data), text.bytes.len() as u64);
    let segments = [
        segment(elf::PF_R | elf::PF_X, text_offset, text.address.into(), text_size, text_size),
        segment(elf::PF_R | elf::PF_W, DATA_OFFSET, data::START, data.stored_size, data.total_size),
        ProgramHeader { p_type: elf::PT_GNU_STACK, ..segment(elf::PF_R | elf::PF_W, 0, 0, 0, 0) },
    ];
    let mut file = Vec::new();
    let mut writer = Writer::new(Endianness::Little, true, &mut file);
    writer.reserve_file_header();
    writer.reserve_program_headers(segments.len() as u32);
    writer.reserve_until((text_offset + text_size) as usize);
    let symbols = with_symbols.then(|| Symbols::reserve(&mut writer, program, text, &segments[0]));

    let header = FileHeader {
        os_abi: elf::ELFOSABI_NONE,
        abi_version: 0,
        e_type: elf::ET_EXEC,
        e_machine: elf::EM_X86_64,
        e_entry: text.entry.into(),
        e_flags: 0,
    };
    writer.write_file_header(&header).map_err(|error| Error::Internal(error.to_string()))?;
    writer.write_align_program_headers();
    segments.iter().for_each(|segment| writer.write_program_header(segment));
    writer.pad_until(DATA_OFFSET as usize);
    writer.write(&data.bytes(program, &text.functions));
    writer.pad_until(text_offset as usize);
    writer.write(&text.bytes);
    if let Some(symbols) = symbols {
        symbols.write(&mut writer);
    }
    Ok(file)
}

/// A symbol for each function, and the section that they are in.
struct Symbols {
    section: SectionHeader,
    functions: Vec<Sym>,
}

impl Symbols {
    fn reserve<'a>(writer: &mut Writer<'a>, program: &'a Program, text: &Text, segment: &ProgramHeader) -> Symbols {
        let section = SectionHeader {
            name: Some(writer.add_section_name(b".text")),
            sh_type: elf::SHT_PROGBITS,
            sh_flags: (elf::SHF_ALLOC | elf::SHF_EXECINSTR).into(),
            sh_addr: segment.p_vaddr,
            sh_offset: segment.p_offset,
            sh_size: segment.p_filesz,
            sh_link: 0,
            sh_info: 0,
            sh_addralign: 16,
            sh_entsize: 0,
        };
        let index = Some(writer.reserve_section_index());
        let ends = text.functions.iter().skip(1).chain([&text.functions_end]);
        let functions = program.functions.iter().zip(&text.functions).zip(ends).map(|((function, &start), end)| {
            writer.reserve_symbol_index(index);
            let name = function.name.as_bytes().split(|&byte| byte == 0).next().filter(|name| !name.is_empty());
            Sym {
                name: name.map(|name| writer.add_string(name)),
                section: index,
                st_info: elf::STB_GLOBAL << 4 | elf::STT_FUNC,
                st_other: elf::STV_DEFAULT,
                st_shndx: 0,
                st_value: start.into(),
                st_size: (end - start).into(),
            }
        });
        let functions = functions.collect();
        writer.reserve_symtab_section_index();
        writer.reserve_strtab_section_index();
        writer.reserve_shstrtab_section_index();
        writer.reserve_symtab();
        writer.reserve_strtab();
        writer.reserve_shstrtab();
        writer.reserve_section_headers();
        Symbols { section, functions }
    }

    fn write(&self, writer: &mut Writer) {
        writer.write_null_symbol();
        self.functions.iter().for_each(|symbol| writer.write_symbol(symbol));
        writer.write_strtab();
        writer.write_shstrtab();
        writer.write_null_section_header();
        writer.write_section_header(&self.section);
        writer.write_symtab_section_header(1);
        writer.write_strtab_section_header();
        writer.write_shstrtab_section_header();
    }
}
